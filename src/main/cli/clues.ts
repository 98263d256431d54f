import type { Command } from 'commander'

export function addCluesCommand(_program: Command): void {}
