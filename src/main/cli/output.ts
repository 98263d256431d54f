const FLUSH_BYTES = 1 << 18

/** Gathers bytes for standard output in one buffer, which is used again once they are written. */
export class Output {
  private buffer = Buffer.allocUnsafe(2 * FLUSH_BYTES)
  private length = 0

  /** Whether it is time to `flush`. */
  get isFull(): boolean {
    return this.length >= FLUSH_BYTES
  }

  write(text: string): void {
    this.reserve(3 * text.length)
    this.length += this.buffer.write(text, this.length)
  }

  copy(bytes: Uint8Array): void {
    this.reserve(bytes.length)
    this.buffer.set(bytes, this.length)
    this.length += bytes.length
  }

  /** Takes back the last byte. */
  unwrite(): void {
    this.length--
  }

  /** Waits for the reader, so that a slow one holds back the writer. */
  async flush(): Promise<void> {
    await new Promise((done) => process.stdout.write(this.buffer.subarray(0, this.length), done))
    this.length = 0
  }

  private reserve(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return
    this.buffer = Buffer.concat([this.buffer], 2 * (this.length + bytes))
  }
}
