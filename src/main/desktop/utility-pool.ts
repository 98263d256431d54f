import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { utilityProcess } from 'electron'
import { Pool, type StartWorker } from '../runtime/pool/pool'
import { stayAwake } from './stay-awake'

const EXCEPTION_LINE = /^\w*Error\b.*/m
/** What a process printed last can arrive just after the news of its end. */
const LAST_WORDS_MILLISECONDS = 20

const startUtilityProcess: StartWorker = ({ onReply, onExit }) => {
  const child = utilityProcess.fork(join(__dirname, 'worker.js'), [], {
    serviceName: 'Polydance search',
    // An installed app on Windows has no console to inherit, and is reported to abort if it tries.
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  child.stdout?.resume()
  // An exception that ends the process, even while it loads, shows only in what it prints.
  let reason: string | undefined
  child.stderr?.on('data', (text: Buffer) => {
    console.error(text.toString().trimEnd())
    reason = EXCEPTION_LINE.exec(text.toString())?.[0] ?? reason
  })
  child.on('message', onReply)
  child.on('error', (type, place) => (reason ??= `${type} in ${place}`))
  child.on('exit', () => setTimeout(() => onExit(reason), LAST_WORDS_MILLISECONDS))
  return {
    post(request) {
      stayAwake()
      child.postMessage(request)
    },
    // Before it has spawned, a utility process ignores being killed.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  }
}

/** The app's pool: a utility process for each core. */
export function utilityPool(): Pool {
  return new Pool(startUtilityProcess, availableParallelism())
}
