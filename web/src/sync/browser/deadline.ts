/** Rejects if the work takes too long. The work itself goes on. */
export function within<T>(limit_ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`No answer within ${limit_ms} ms.`)), limit_ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
