/** Calls `onResult` with each result of a subscription. Returns a function that stops it. */
export function watch(url: string, token: string, query: string, onResult: (result: unknown) => void) {
  let source: EventSource | undefined;
  let isStopped = false;

  async function open() {
    const headers = { authorization: `Bearer ${token}` };
    const response = await fetch(new URL("ticket", url), { method: "POST", headers }).catch(() => null);
    if (isStopped) return;
    // Trying a wrong token again would get this address locked out.
    if (response?.status === 401) return onResult(await response.json());
    if (!response?.ok) return void setTimeout(open, 1000);

    const { ticket } = await response.json();
    if (isStopped) return;
    source = new EventSource(`${url}?${new URLSearchParams({ query, ticket })}`);
    source.addEventListener("next", ({ data }) => onResult(JSON.parse(data)));
    source.addEventListener("complete", () => source?.close());
    // A ticket opens one stream, so the browser's own retry would be refused.
    source.addEventListener("error", () => {
      source?.close();
      setTimeout(open, 1000);
    });
  }

  void open();
  return () => {
    isStopped = true;
    source?.close();
  };
}
