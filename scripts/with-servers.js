// Runs a command beside a fresh PostgreSQL, MariaDB and MySQL on loopback, and removes them afterwards.
// The command finds them through X_POSTGRES_PORT, X_POSTGRES_18_PORT, X_MARIADB_PORT and X_MYSQL_PORT.
// X_SHARD_PORTS lists three more PostgreSQL servers.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fromConda } from "./conda.js";
import { freePorts } from "./ports.js";

// Debian keeps these off the PATH.
const POSTGRES = "/usr/lib/postgresql";
const versions = existsSync(POSTGRES) ? readdirSync(POSTGRES).sort((a, b) => b - a) : [];
const folders = [...versions.map((version) => join(POSTGRES, version, "bin")), "/usr/sbin"];
const PATH = [process.env.PATH, ...folders].join(delimiter);

// Neither server will run as root.
const NOBODY = 65534;
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
const scratch = mkdtempSync(join(tmpdir(), "x-servers-"));
if (user.uid) chownSync(scratch, NOBODY, NOBODY);
const anyUser = { cwd: scratch, env: { PATH, HOME: scratch } };
const unprivileged = { ...anyUser, ...user };

function prepare(command, args, options = unprivileged) {
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw new Error(`Could not run ${command}; install the servers as .ci/run does`);
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
}

const freePort = async () => (await freePorts(1))[0];

const running = [];

/** Starts a server, and waits until its log says that it is ready and its port answers. */
async function start(command, args, port, ready, options = unprivileged) {
  const server = spawn(command, args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  running.push(server);
  let log = "";
  server.stderr.on("data", (text) => (log = (log + text).slice(-4000)));
  for (let tries = 0; !log.includes(ready); tries++) {
    if (tries > 600 || server.exitCode !== null) throw new Error(`${command} failed:\n${log}`);
    await sleep(100);
  }
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  socket.destroy();
  return String(port);
}

/** With no folder of `commands`, they are found on the PATH. */
async function startPostgres(commands = "") {
  const port = await freePort();
  const data = join(scratch, `postgres${port}`);
  prepare(join(commands, "initdb"), [
    "-D",
    data,
    ..."-U postgres -A trust -E UTF8 --no-locale -N".split(" "),
  ]);
  const args = ["-D", data, "-h", "127.0.0.1", "-p", port, "-k", scratch, "-F"];
  return start(join(commands, "postgres"), args, port, "ready to accept connections");
}

/** Returns the commands of a server that Debian lacks, or `undefined` if its tests are skipped. */
function optionalServer(name, version) {
  const commands = fromConda(name, version);
  if (commands) return commands;
  if (process.env.X_NO_SKIPS) throw new Error(`${name} ${version} needs micromamba on PATH`);
  console.warn(`SKIPPED: the tests on ${name} ${version}, because micromamba is not on PATH`);
}

async function startPostgres18() {
  const commands = optionalServer("postgresql", "18");
  if (!commands || !user.uid) return commands ? startPostgres(commands) : "";
  // The unprivileged user may be unable to reach the checkout.
  const copy = join(scratch, "postgresql-18");
  cpSync(join(commands, ".."), copy, { recursive: true, verbatimSymlinks: true });
  return startPostgres(join(copy, "bin"));
}

async function startMariaDb() {
  const [data, port] = [join(scratch, "mariadb"), await freePort()];
  const common = ["--no-defaults", `--datadir=${data}`];
  prepare("mariadb-install-db", [...common, "--auth-root-authentication-method=normal"]);
  const settings = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${data}/socket`];
  const args = [...common, ...settings, "--innodb-flush-log-at-trx-commit=0"];
  return start("mariadbd", args, port, "ready for connections");
}

/** Debian has no MySQL. It runs as the present user, who alone may be able to reach its files. */
async function startMySql() {
  const commands = optionalServer("mysql-server", "8.4");
  if (!commands) return "";
  const [mysqld, data, port] = [join(commands, "mysqld"), join(scratch, "mysql"), await freePort()];
  const common = ["--no-defaults", `--datadir=${data}`, ...(user.uid ? ["--user=root"] : [])];
  prepare(mysqld, [...common, "--initialize-insecure"], anyUser);
  const settings = [
    "--bind-address=127.0.0.1",
    `--port=${port}`,
    `--socket=${data}/socket`,
    "--mysqlx=OFF",
  ];
  const args = [...common, ...settings, "--skip-log-bin", "--innodb-flush-log-at-trx-commit=0"];
  return start(mysqld, args, port, "ready for connections", anyUser);
}

try {
  const ports = {
    X_POSTGRES_PORT: await startPostgres(),
    X_SHARD_PORTS: [await startPostgres(), await startPostgres(), await startPostgres()].join(),
    X_POSTGRES_18_PORT: await startPostgres18(),
    X_MARIADB_PORT: await startMariaDb(),
    X_MYSQL_PORT: await startMySql(),
  };
  const [command, ...args] = process.argv.slice(2);
  const child = spawn(command, args, { stdio: "inherit", env: { ...process.env, ...ports } });
  process.exitCode = (await once(child, "exit"))[0] ?? 1;
} finally {
  for (const server of running.filter(({ exitCode }) => exitCode === null)) {
    // PostgreSQL treats this signal as a request to stop at once, and so do the others.
    server.kill("SIGQUIT");
    await once(server, "exit");
  }
  rmSync(scratch, { recursive: true, force: true });
}
