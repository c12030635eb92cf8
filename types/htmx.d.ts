// The parts of htmx's events that our scripts use.

interface DocumentEventMap {
  "htmx:beforeSwap": CustomEvent<{
    xhr: XMLHttpRequest;
    target: HTMLElement;
    serverResponse: string;
    shouldSwap: boolean;
  }>;
  "htmx:afterRequest": CustomEvent<{ successful?: boolean }>;
}
