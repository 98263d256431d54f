import { InputError } from '@shared/input-error'
import type { WorkerCalls, WorkerReply, WorkerRequest } from '@shared/solver/search/worker'

interface WorkerEvents {
  onReply(reply: WorkerReply): void
  /** For any reason, and with any exit code. Only a reply means that a request was done. */
  onExit(reason?: string): void
}

export interface WorkerPort {
  post(request: WorkerRequest): void
  kill(): void
}

export type StartWorker = (events: WorkerEvents) => WorkerPort

export class WorkerDied extends Error {
  /** `reason` is absent when the worker was ended from outside. */
  constructor(readonly reason?: string) {
    super(`A search worker ended unexpectedly${reason ? `: ${reason}` : ''}`)
  }
}

/** A worker that is given up in mid-request may finish it for this long before it is killed. */
const GRACE_MILLISECONDS = 500
/** An idle worker is let go after this long, and its memory with it. */
const IDLE_MILLISECONDS = 30_000
/** A worker that has been busy for less time than this holds little memory. */
const LIGHT_USE_MILLISECONDS = 1000

/** One worker, as calls that each give an answer, or fail with WorkerDied. */
export class Worker {
  alive = true
  /** Settles, without ever failing, when the worker has no request in hand. */
  quiet: Promise<unknown> = Promise.resolve()
  busyMilliseconds = 0
  private reason: string | undefined
  private readonly port: WorkerPort
  private waiting: { resolve(answer: unknown): void; reject(error: Error): void } | undefined

  constructor(start: StartWorker) {
    this.port = start({
      onReply: (reply) => {
        if ('answer' in reply) this.waiting?.resolve(reply.answer)
        else this.waiting?.reject(new (reply.isInputError ? InputError : Error)(reply.error))
      },
      onExit: (reason) => this.bury(reason),
    })
  }

  call<Type extends keyof WorkerCalls>(
    type: Type,
    request: WorkerCalls[Type]['request'],
  ): Promise<WorkerCalls[Type]['answer']> {
    const answer = new Promise((resolve, reject) => {
      this.waiting = { resolve, reject }
      if (this.alive) this.port.post({ type, ...request } as WorkerRequest)
      else this.bury()
    })
    const asked = Date.now()
    this.quiet = answer
      .catch(() => undefined)
      .then(() => (this.busyMilliseconds += Date.now() - asked))
    return answer as Promise<WorkerCalls[Type]['answer']>
  }

  kill(): void {
    if (this.alive) this.port.kill()
    this.bury()
  }

  private bury(reason?: string): void {
    this.reason ??= reason
    this.alive = false
    this.waiting?.reject(new WorkerDied(this.reason))
  }
}

/** The part of the pool's workers that one activity may keep busy. It changes as others come and go. */
export interface Share {
  readonly workers: number
  leave(): void
}

/** Lends out workers, starting them as needed and keeping them a while for the next search. */
export class Pool {
  private readonly all = new Set<Worker>()
  private readonly idle = new Map<Worker, NodeJS.Timeout | undefined>()
  /** The earliest first. */
  private shares: Share[] = []
  private keptWarm = 0
  private isClosed = false

  /** `size` is how many workers the activities that use several have between them. */
  constructor(
    private readonly start: StartWorker,
    readonly size: number,
  ) {}

  /** For an activity that can use several workers. The activities get equal parts, and each at least one. */
  share(): Share {
    const workers = (): number =>
      Math.max(1, Math.ceil((this.size - this.shares.indexOf(share)) / this.shares.length))
    const share: Share = {
      get workers() {
        return workers()
      },
      leave: () => void (this.shares = this.shares.filter((each) => each !== share)),
    }
    this.shares.push(share)
    return share
  }

  acquire(): Worker {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer)
      this.idle.delete(worker)
      if (worker.alive) return worker
      this.all.delete(worker)
    }
    const worker = new Worker(this.start)
    this.all.add(worker)
    return worker
  }

  /** Takes a worker back, even one that is still busy. */
  release(worker: Worker): void {
    const grace = setTimeout(() => this.dismiss(worker), GRACE_MILLISECONDS).unref()
    const rest = (): NodeJS.Timeout =>
      setTimeout(() => this.retire(worker), IDLE_MILLISECONDS).unref()
    void worker.quiet.then(() => {
      clearTimeout(grace)
      if (worker.alive) this.idle.set(worker, rest())
      else this.dismiss(worker)
    })
  }

  /** From now on so many workers stay ready, since starting one takes longer than a small search. */
  keepWarm(count: number): void {
    this.keptWarm = count
    while (!this.isClosed && this.all.size < count) {
      const worker = new Worker(this.start)
      this.all.add(worker)
      this.idle.set(worker, undefined)
    }
  }

  close(): void {
    this.isClosed = true
    for (const worker of this.all) this.dismiss(worker)
  }

  /** Lets an idle worker go, unless it is wanted warm. One that may hold much memory is replaced. */
  private retire(worker: Worker): void {
    const isWanted = this.all.size <= this.keptWarm
    if (isWanted && worker.alive && worker.busyMilliseconds < LIGHT_USE_MILLISECONDS) return
    this.dismiss(worker)
    this.keepWarm(this.keptWarm)
  }

  private dismiss(worker: Worker): void {
    clearTimeout(this.idle.get(worker))
    this.idle.delete(worker)
    this.all.delete(worker)
    worker.kill()
  }
}
