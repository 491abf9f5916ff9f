import { post } from '../engine/index.js'
await post()
