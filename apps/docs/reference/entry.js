// One export as Markdown: its sentence, its example, its signature, then its members.
import { callsOf, declarationsOf } from "./signature.js";

function textOf(parts, addressOf) {
  const format = ({ kind, text, target }) => {
    if (kind === "text") return text.replaceAll("<", "&lt;");
    if (kind === "code") return text;
    const address = addressOf(target);
    return address ? `[\`${text}\`](${address})` : `\`${text}\``;
  };
  return parts.map(format).join("");
}

/** What the doc comments say, in paragraphs. */
function proseOf(member, addressOf) {
  const calls = callsOf(member);
  const comments = [member, member.getSignature, ...calls].flatMap((each) => each?.comment ?? []);
  const parameters = calls
    .flatMap((call) => call.parameters ?? [])
    .filter(({ comment }) => comment)
    .map(({ name, comment }) => `- \`${name}\`: ${textOf(comment.summary, addressOf)}`);
  const paragraphs = [
    ...comments.map(({ summary }) => textOf(summary, addressOf)),
    ...parameters,
    ...comments.flatMap(({ blockTags }) => blockTags.map((tag) => textOf(tag.content, addressOf))),
  ];
  return [...new Set(paragraphs)].filter(Boolean);
}

function memberOf(member, addressOf) {
  const head = declarationsOf(member).map((text) => `\`\` ${text} \`\``);
  const body = proseOf(member, addressOf).join("\n\n").replace(/^```/, "\n```");
  return `- ${head.join("<br>")}<br>\n${body.replace(/^/gm, "  ")}`;
}

export function entryOf(member, anchor, addressOf) {
  const members = (member.children ?? []).filter(
    ({ inheritedFrom, name }) => !inheritedFrom && !name.startsWith("~"),
  );
  return [
    `## ${member.name} {#${anchor}}`,
    ...proseOf(member, addressOf),
    ["```ts", ...declarationsOf(member), "```"].join("\n"),
    members.map((each) => memberOf(each, addressOf)).join("\n"),
  ].join("\n\n");
}
