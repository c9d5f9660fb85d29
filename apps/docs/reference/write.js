// Writes the API reference to api/, from the doc comments. A large package gets a page for each task.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Application, ReflectionKind } from "typedoc";
import { entryOf } from "./entry.js";
import { TASKS } from "./tasks.js";

const MOST_ON_A_PAGE = 15;

const isType = (member) => member.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
const slugOf = (title) => title.toLowerCase().replaceAll(" ", "-");

/** A type's anchor differs from that of a value whose name differs only in case. */
const anchorOf = (member) => `${isType(member) ? "type-" : ""}${member.name}`;

function groupsOf({ name, children }) {
  const find = (wanted) => {
    const member = children.find((child) => child.name === wanted);
    if (!member) throw new Error(`tasks.js: @x/${name} does not export ${wanted}`);
    return member;
  };
  const tasks = Object.entries(TASKS[name]).map(([title, names]) => [
    title,
    names.split(" ").map(find),
  ]);
  const rest = children.filter((child) => tasks.every(([, members]) => !members.includes(child)));
  const unlisted = rest.find((member) => !isType(member));
  if (unlisted) throw new Error(`tasks.js: add ${unlisted.name} of @x/${name} to a task`);
  const isSplit = children.length > MOST_ON_A_PAGE;
  return [...tasks, ["Types", rest]]
    .filter(([, members]) => members.length > 0)
    .map(([title, members]) => ({
      title,
      members,
      page: isSplit ? `${name}/${slugOf(title)}` : name,
    }));
}

function write(path, text) {
  mkdirSync(dirname(`api/${path}`), { recursive: true });
  writeFileSync(`api/${path}`, `${text}\n`);
}

const app = await Application.bootstrapWithPlugins();
const project = await app.convert();
if (project) app.validate(project);
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);

const modules = project.children.map((module) => ({ module, groups: groupsOf(module) }));
const addresses = new Map(
  modules
    .flatMap(({ groups }) => groups)
    .flatMap(({ members, page }) =>
      members.map((member) => [member, `/api/${page}#${anchorOf(member)}`]),
    ),
);
const addressOf = (target) => target && (addresses.get(target) ?? addressOf(target.parent));
const linkTo = (member) => `[\`${member.name}\`](${addressOf(member)})`;
const entriesOf = (members) =>
  members.map((member) => entryOf(member, anchorOf(member), addressOf));

rmSync("api", { recursive: true, force: true });
for (const { module, groups } of modules) {
  const { name } = module;
  const own = groups.filter(({ page }) => page === name).flatMap(({ members }) => members);
  const summary = groups.map(
    ({ title, members }) => `- **${title}:** ${members.map(linkTo).join(", ")}`,
  );
  const purpose = module.comment?.summary.map(({ text }) => text).join("");
  write(
    `${name}.md`,
    [`# @x/${name}`, purpose, summary.join("\n"), ...entriesOf(own)].join("\n\n"),
  );
  for (const { title, members, page } of groups.filter(({ page }) => page !== name)) {
    write(
      `${page}.md`,
      [`# ${title} {#${name}-top}`, `In [@x/${name}](/api/${name}).`, ...entriesOf(members)].join(
        "\n\n",
      ),
    );
  }
}

const list = modules.map(({ module: { name } }) => `- [@x/${name}](/api/${name})`).join("\n");
write(
  "index.md",
  `# API reference\n\n${list}\n\nIn a signature, \`…\` stands for a type that TypeScript works out from your arguments.`,
);

const names = modules.map(({ module }) => [
  module.name,
  Object.fromEntries(module.children.map((member) => [member.name, addressOf(member)])),
]);
write("names.json", JSON.stringify(Object.fromEntries(names)));
