/** A real standalone master and its workers, each a process of its own, on loopback only. */
import { spawn, spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';

/** For short runs, in which compiling well never pays. */
export const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData';

/** Kills the whole group when its input closes, so that an interrupted test leaves nothing running. */
const WITH_LIFELINE = 'exec 3<&0; (read _ <&3; kill -9 0) & exec "$@"';

function startDaemon(home, folder, role, args) {
  const where = 'import pyspark; print(pyspark.__path__[0])';
  const sparkHome = spawnSync(home.python, ['-c', where], { encoding: 'utf8' }).stdout.trim();
  const flags = ['--host', '127.0.0.1', '--port', '0', '--webui-port', '0', ...args];
  const command = [join(sparkHome, 'bin/spark-class'), `org.apache.spark.deploy.${role}`, ...flags];
  // In a group of its own, so that a worker's executors die with it, as on a lost machine.
  const child = spawn('sh', ['-c', WITH_LIFELINE, 'sh', ...command], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
    env: {
      ...home.environment,
      SPARK_HOME: sparkHome,
      SPARK_LOCAL_IP: '127.0.0.1',
      SPARK_LOCAL_DIRS: folder,
      SPARK_DAEMON_JAVA_OPTS: QUICK_JVM,
    },
  });
  const events = new EventEmitter();
  let log = '';
  let isRunning = true;
  child.stderr.on('data', (text) => {
    log += text;
    events.emit('change');
  });
  child.on('exit', () => {
    isRunning = false;
    events.emit('change');
  });
  function kill() {
    if (isRunning) process.kill(-child.pid, 'SIGKILL');
    isRunning = false;
  }
  async function says(pattern) {
    while (!pattern.test(log)) {
      if (!isRunning) throw new Error(`${role} stopped:\n${log}`);
      await once(events, 'change');
    }
    return pattern.exec(log);
  }
  return { kill, says };
}

export async function startCluster(home, folder) {
  const master = startDaemon(home, folder, 'master.Master', []);
  const [url] = await master.says(/spark:\/\/127\.0\.0\.1:\d+/);
  const workers = ['one', 'two'].map((name) =>
    startDaemon(home, folder, 'worker.Worker', ['-c', '1', '-m', '1g', '-d', join(folder, name), url]),
  );
  await Promise.all(workers.map((worker) => worker.says(/Successfully registered with master/)));
  function stop() {
    for (const daemon of [...workers, master]) daemon.kill();
  }
  return { url, master, workers, stop };
}
