import { chartCommands } from './chart-commands.ts'
import type { Command } from './command.ts'
import { deployCommands } from './deploy-commands.ts'
import { projectCommands } from './project-commands.ts'
import { toolCommands } from './tool-commands.ts'
import { valetCommands } from './valet-commands.ts'

/** In the order that the help lists them. */
export const commands: readonly Command[] = [
  ...deployCommands,
  ...projectCommands,
  ...chartCommands,
  ...valetCommands,
  ...toolCommands(() => commands),
]
