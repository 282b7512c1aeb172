/** The folder into which `weft spark setup` installs: a Python with PySpark, and GraphFrames' jars. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '@/engine/core/errors';

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');

export class SparkHome {
  readonly folder = resolve(process.env.WEFT_SPARK_HOME || join(CACHE, 'weft', 'spark'));
  readonly venv = join(this.folder, 'venv');
  readonly python = join(this.venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  readonly jarFolder = join(this.folder, 'jars');
  readonly requirements: string;
  readonly jarList: string;
  private readonly stamp = join(this.folder, 'installed.txt');

  /** `driver` is the folder that holds the Python package and the lists of what it needs. */
  constructor(readonly driver: string) {
    this.requirements = join(driver, 'requirements.txt');
    this.jarList = join(driver, 'jars.txt');
  }

  get jars(): string[] {
    return readdirSync(this.jarFolder).map((name) => join(this.jarFolder, name));
  }

  /** Another Spark on this machine must not stand in for the pinned one. */
  get environment(): NodeJS.ProcessEnv {
    const { SPARK_HOME: _, ...inherited } = process.env;
    const pythons = { PYSPARK_PYTHON: this.python, PYSPARK_DRIVER_PYTHON: this.python };
    return {
      ...inherited,
      ...pythons,
      PYTHONPATH: this.driver,
      PYTHONDONTWRITEBYTECODE: '1',
      PYTHONUTF8: '1',
    };
  }

  get isReady(): boolean {
    return [this.stamp, this.python].every(existsSync) && readFileSync(this.stamp, 'utf8') === this.pins();
  }

  markReady(): void {
    writeFileSync(this.stamp, this.pins());
  }

  private pins(): string {
    return readFileSync(this.requirements, 'utf8') + readFileSync(this.jarList, 'utf8');
  }
}

export function checkJava(): void {
  const { JAVA_HOME } = process.env;
  if (spawnSync(JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java', ['-version']).status === 0) return;
  throw new InputError('Spark needs Java 17. Install it, or set JAVA_HOME to its folder.');
}
