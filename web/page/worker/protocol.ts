/** To the worker: list the plans of this link's query. */
export interface Job {
  link: string;
}

/** From the worker, until `done`. If it fails, it sends a string with the cause instead. */
export interface Batch {
  bytes: Uint8Array;
  fraction: number;
  done: boolean;
}
