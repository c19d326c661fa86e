type Work<Tx, T> = (tx: Tx) => T

/** `T` is what a transaction gives: a promise, or with a synchronous driver anything. */
interface Nestable<Tx, T> {
  transaction(work: Work<Tx, T>): T
}

/** `captureSavepoint` or its synchronous form, with the adapter given. */
type Capture<Tx, T> = (outer: Tx, begin: (work: Work<Tx, T>, innermost: Tx) => T, work: Work<Tx, T>) => T

/**
 * Gives the function that makes `tx.transaction` keep or drop its own events. A `tx` lives for one transaction, so
 * that function changes it in place.
 */
export function savepointCapturer<Tx extends Nestable<Tx, T>, T>(capture: Capture<Tx, T>): (tx: Tx) => Tx {
  const originals = new WeakMap<Tx, Nestable<Tx, T>['transaction']>()
  return function captureSavepoints(tx) {
    const own: Nestable<Tx, T>['transaction'] = tx.transaction.bind(tx)
    originals.set(tx, own)
    tx.transaction = (work) =>
      capture(
        tx,
        // Drizzle names a savepoint by the depth of its tx, so one begun on an outer tx would hide the enclosing one.
        (captured, innermost) => (originals.get(innermost) ?? own)((inner) => captured(captureSavepoints(inner))),
        work,
      )
    return tx
  }
}
