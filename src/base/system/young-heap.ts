const MAX_BYTES = 32 * 2 ** 20
const CHECK_MS = 250

/**
 * Stops V8's space for new objects from growing to 128 MB, as it does while large manifests are parsed. Its limit can be
 * set only when Node starts, which is not in our hands. The rate of growth can be set later, but any new flag makes the
 * cached code stale, so only a run that has got this far sets it. This is for a process of our own, never the library.
 */
export function boundYoungHeap(): void {
  const timer = setInterval(async () => {
    const v8 = await import('node:v8')
    const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')
    if ((young?.space_size ?? 0) < MAX_BYTES) return
    clearInterval(timer)
    v8.setFlagsFromString('--semi-space-growth-factor=1')
    v8.setFlagsFromString('--heap-growing-percent=50')
  }, CHECK_MS).unref()
}
