import { graphql, usePaged } from "../../api/index.ts";
import { BanButton } from "../../endings/Ban.tsx";
import type { AdminApplicationFragment as Application } from "../../gql/graphql.ts";
import {
  Avatar,
  Badge,
  Button,
  Card,
  count,
  DialogButton,
  Empty,
  Form,
  PagedRows,
  TextArea,
  When,
} from "../../ui/index.ts";
import { Name } from "../parts/Name.tsx";
import { usePlace } from "../place.ts";
import { type Batch, decideEach, StatusBadge, useStatusFilter, useTicks } from "./queue.tsx";

const applicationsQuery = graphql(`
  query AdminApplications($id: ID!, $status: RequestStatus, $after: String) {
    community(id: $id) {
      applications(status: $status, after: $after) {
        nodes { ...AdminApplication }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminApplication on Application {
    id
    status
    reason
    createdAt
    contributor { ...AdminName }
    answers { question text }
  }
`);
const approve = graphql(`mutation AdminApprove($id: ID!) { acceptRequest(id: $id) { id } }`);
const decline = graphql(`
  mutation AdminDecline($id: ID!, $reason: String) { denyRequest(id: $id, reason: $reason) { id } }
`);

const nameOf = ({ contributor }: Application) => contributor.displayName;

export function Applications() {
  const place = usePlace();
  const { id } = place;
  const [status, filter] = useStatusFilter();
  const list = usePaged(applicationsQuery, { id, status }, (data) => data.community?.applications);
  const { ticked, batchOf, box, bar } = useTicks(list, status, nameOf);
  const empty =
    status === "OPEN" ? (
      <Empty icon="check" title="No applications are waiting">
        New ones appear here and in your feed.
      </Empty>
    ) : (
      <Empty title="No such applications" />
    );
  return (
    <Card title="Applications" lead="People and organizations who ask to join." actions={filter}>
      {bar(<Decide batch={ticked} whom="selected" />)}
      <PagedRows list={list} empty={empty}>
        {(application) => {
          const { contributor, answers, reason } = application;
          return (
            <li key={application.id} className="row">
              {box(application)}
              <Avatar name={contributor.displayName} />
              <div className="grow">
                <div className="row-title">
                  <Name of={contributor} />{" "}
                  {contributor.__typename === "Organization" && <Badge>Organization</Badge>}
                </div>
                <div className="hint">
                  Applied <When at={application.createdAt} />
                </div>
              </div>
              {(answers.length > 0 || reason) && (
                <dl className="answers">
                  {[...answers, { question: "Why it was declined", text: reason }].map(
                    ({ question, text }) =>
                      text && (
                        <div key={question}>
                          <dt className="hint">{question}</dt>
                          <dd className="prose">{text}</dd>
                        </div>
                      ),
                  )}
                </dl>
              )}
              <div className="cluster">
                <BanButton inRow who={contributor} from={place} />
                {application.status === "OPEN" ? (
                  <Decide batch={batchOf([application])} whom={contributor.displayName} />
                ) : (
                  <StatusBadge status={application.status} />
                )}
              </div>
            </li>
          );
        }}
      </PagedRows>
    </Card>
  );
}

function Decide({ batch, whom }: { batch: Batch<Application>; whom: string }) {
  const noun = "application";
  return (
    <>
      <DialogButton
        small
        label="Decline"
        about={whom}
        title={`Decline ${count(batch.requests.length, noun)}`}
      >
        {(close) => (
          <Form
            danger
            submit="Decline"
            onCancel={close}
            onSubmit={async (values) => {
              const reason = values.text("reason");
              await decideEach(decline, batch, { noun, done: "declined", reason });
              close();
            }}
          >
            <TextArea
              label="Reason"
              name="reason"
              hint="Optional. The applicant sees it, and may apply again."
              maxLength={2000}
            />
          </Form>
        )}
      </DialogButton>
      <Button
        small
        variant="primary"
        aria-label={`Approve ${whom}`}
        onClick={() => decideEach(approve, batch, { noun, done: "approved" })}
      >
        Approve
      </Button>
    </>
  );
}
