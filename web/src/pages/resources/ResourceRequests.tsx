import { graphql, mutate, type PagedList, usePaged } from "../../api/index.ts";
import type { SharingRequestFragment } from "../../gql/graphql.ts";
import {
  Button,
  Card,
  DialogButton,
  Form,
  PagedRows,
  Row,
  TextArea,
  When,
} from "../../ui/index.ts";
import { acceptRequest, cancelRequest, denyRequest } from "../community/waysIn.tsx";

graphql(`
  fragment SharingRequest on ResourceRequest {
    id kind createdAt canDecide canCancel
    resource { displayName } community { displayName } requestedBy { displayName }
  }
`);

const requestsQuery = graphql(`
  query MySharingRequests($after: String) {
    me { resourceRequests(status: OPEN, first: 20, after: $after) {
      nodes { ...SharingRequest } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

/** Those that the viewer is on a side of, in any community. */
export function MyResourceRequests() {
  const list = usePaged(requestsQuery, {}, (data) => data.me?.resourceRequests);
  return <ResourceRequests list={list} />;
}

/** Open requests to share a resource. It draws nothing when there are none. */
export function ResourceRequests({ list }: { list: PagedList<SharingRequestFragment> }) {
  if (!list.totalCount) return null;
  return (
    <Card title="Waiting for an answer">
      <PagedRows list={list} empty={null}>
        {(request) => (
          <Row
            key={request.id}
            title={request.resource.displayName}
            detail={
              <>
                {request.requestedBy?.displayName ?? "Someone"}
                {request.kind === "OFFERED_TO_COMMUNITY" ? " offered it to " : " asked for it for "}
                {request.community.displayName} <When at={request.createdAt} />
              </>
            }
          >
            <ResourceDecision request={request} />
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

/** The buttons for the viewer's side of an open request. */
export function ResourceDecision({ request }: { request: SharingRequestFragment }) {
  const { id, canDecide, canCancel } = request;
  return (
    <>
      {canDecide && (
        <>
          <Button small variant="primary" onClick={() => mutate(acceptRequest, { id })}>
            Accept
          </Button>
          <DialogButton
            small
            label="Decline"
            title={`Decline to share ${request.resource.displayName}?`}
          >
            {(close) => (
              <Form
                submit="Decline"
                onCancel={close}
                onSubmit={({ text }) =>
                  mutate(denyRequest, { id, reason: text("reason") }).then(close)
                }
              >
                <TextArea
                  label="Reason (optional)"
                  name="reason"
                  hint="Whoever asked will see it."
                />
              </Form>
            )}
          </DialogButton>
        </>
      )}
      {canCancel && (
        <Button small onClick={() => mutate(cancelRequest, { id })}>
          Withdraw
        </Button>
      )}
    </>
  );
}
