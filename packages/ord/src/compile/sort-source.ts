/** Stretches of this many values are sorted by binary insertion, and then merged. */
const STRETCH = 16;

/** The source of a stable sort by the function named `compare`. It uses up the array it is given. */
export function mergeSortSource(compare: string): string {
  return `(list) => {
    const { length } = list;
    for (let start = 0; start < length; start += ${STRETCH}) {
      const end = Math.min(start + ${STRETCH}, length);
      let next = start + 1;
      while (next < end && ${compare}(list[next - 1], list[next]) <= 0) next++;
      for (let high = next - 1; next < end; high = ++next) {
        const value = list[next];
        let low = start;
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (${compare}(list[middle], value) > 0) high = middle;
          else low = middle + 1;
        }
        for (let at = next; at > low; at--) list[at] = list[at - 1];
        list[low] = value;
      }
    }
    for (let width = ${STRETCH}; width < length; width *= 2) {
      for (let middle = width; middle < length; middle += 2 * width) {
        if (${compare}(list[middle - 1], list[middle]) <= 0) continue;
        const left = list.slice(middle - width, middle);
        const end = Math.min(middle + width, length);
        for (let i = 0, right = middle, at = middle - width; i < width; at++) {
          const isRightFirst = right < end && ${compare}(left[i], list[right]) > 0;
          list[at] = isRightFirst ? list[right++] : left[i++];
        }
      }
    }
    return list;
  }`;
}
