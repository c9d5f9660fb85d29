// Runs a command beside a fresh PostgreSQL and MariaDB on loopback, and removes them afterwards.
// The command finds them through X_POSTGRES_PORT and X_MARIADB_PORT.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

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
const options = { ...user, cwd: scratch, env: { PATH, HOME: scratch } };

function prepare(command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw new Error(`Could not run ${command}; install the servers as .ci/run does`);
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

const running = [];

/** Starts a server, and waits until its log says that it is ready and its port answers. */
async function start(command, args, port, ready) {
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

async function startPostgres() {
  const [data, port] = [join(scratch, "postgres"), await freePort()];
  prepare("initdb", "-D", data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N");
  const args = ["-D", data, "-h", "127.0.0.1", "-p", port, "-k", scratch, "-F"];
  return start("postgres", args, port, "ready to accept connections");
}

async function startMariaDb() {
  const [data, port] = [join(scratch, "mariadb"), await freePort()];
  const common = ["--no-defaults", `--datadir=${data}`];
  prepare("mariadb-install-db", ...common, "--auth-root-authentication-method=normal");
  const settings = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${data}/socket`];
  const args = [...common, ...settings, "--innodb-flush-log-at-trx-commit=0"];
  return start("mariadbd", args, port, "ready for connections");
}

try {
  const ports = { X_POSTGRES_PORT: await startPostgres(), X_MARIADB_PORT: await startMariaDb() };
  const [command, ...args] = process.argv.slice(2);
  const child = spawn(command, args, { stdio: "inherit", env: { ...process.env, ...ports } });
  process.exitCode = (await once(child, "exit"))[0] ?? 1;
} finally {
  for (const server of running.filter(({ exitCode }) => exitCode === null)) {
    // PostgreSQL takes this as the word to stop at once, and so does MariaDB.
    server.kill("SIGQUIT");
    await once(server, "exit");
  }
  rmSync(scratch, { recursive: true, force: true });
}
