const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const cleanUps = new Set<{ readonly run?: () => void }>();

/**
 * Until it is released, Ctrl-C and its like wait for synchronous work to finish. Then `cleanUp`
 * runs, and the process ends by that signal, as it would have.
 * @returns the function that releases it.
 */
export function guardAgainstInterruption(cleanUp?: () => void): () => void {
  const guard = { run: cleanUp };
  if (cleanUps.size === 0) for (const signal of SIGNALS) process.on(signal, stop);
  cleanUps.add(guard);
  const release = () => {
    cleanUps.delete(guard);
    if (cleanUps.size === 0) stopListening();
  };
  // A signal that has come is heard in the event loop's next whole turn, and lost if none listens.
  return () => void setImmediate(() => setImmediate(release));
}

function stop(signal: NodeJS.Signals): void {
  try {
    for (const { run } of cleanUps) run?.();
  } finally {
    stopListening();
    // Windows cannot send SIGHUP.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  }
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, stop);
}
