import { renderToStaticMarkup } from 'react-dom/server';
import * as query from './react-query/index';

const { HydrationBoundary, QueryClient, QueryClientProvider, QueryErrorResetBoundary } = query;
const newClient = () => new QueryClient({ defaultOptions: { queries: { retry: false } } });
const todo = (id) => ({ queryKey: ['todo', { id }], queryFn: async () => `todo ${id}` });
const pages = {
  queryKey: ['pages'],
  queryFn: ({ pageParam }) => pageParam,
  initialPageParam: 1,
  getNextPageParam: (n) => n + 1,
};

function Status({ id }) {
  const { data, status, fetchStatus } = query.useQuery(todo(id));
  return [data, status, fetchStatus].join();
}

function Page() {
  const all = query.useQueries({ queries: [todo(1), todo(2)] });
  return (
    <ul>
      <Status id={1} />
      <Status id={3} />
      <li>{all.map(({ data }) => data).join()}</li>
      <li>{query.useSuspenseQuery(todo(2)).data}</li>
      <li>{query.useInfiniteQuery(pages).data.pages.join()}</li>
      <li>{query.useMutation({ mutationFn: async () => 1 }).status}</li>
    </ul>
  );
}

const render = (children) =>
  renderToStaticMarkup(<QueryClientProvider client={newClient()}>{children}</QueryClientProvider>);

export async function work() {
  const server = newClient();
  const events = [];
  server.getQueryCache().subscribe(({ type, query: { queryHash } }) => events.push(`${type} ${queryHash}`));
  await Promise.all([
    server.fetchQuery(todo(1)),
    server.fetchQuery(todo(2)),
    server.fetchInfiniteQuery({ ...pages, pages: 3 }),
  ]);
  await server.prefetchQuery({ queryKey: ['broken'], queryFn: () => Promise.reject(new Error('no')) });
  await new query.MutationObserver(server, {
    mutationFn: async (text) => server.setQueryData(todo(2).queryKey, text),
  }).mutate('edited');
  await server.invalidateQueries({ queryKey: ['todo'] });
  const html = render(
    <QueryErrorResetBoundary>
      <HydrationBoundary state={query.dehydrate(server)}>
        <Page />
      </HydrationBoundary>
    </QueryErrorResetBoundary>,
  );
  return [html, events];
}

export const probe = () => render(<Status id={1} />);
