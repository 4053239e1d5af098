/** What a page asks of the service worker. `complete` is answered with a boolean on the message's port. */
export type ServiceWorkerCommand = "complete" | "take-over";
