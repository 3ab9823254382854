import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { AdminTemplateFragment as Template } from "../../gql/graphql.ts";
import {
  Card,
  ConfirmButton,
  count,
  DialogButton,
  dotted,
  duration,
  Failure,
  Loaded,
  Notice,
  Row,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { AddTemplate, EditTemplate, NewLinkForm } from "./LinkForms.tsx";
import { LinkLimits } from "./LinkLimits.tsx";
import { LinkList } from "./LinkList.tsx";
import { UsesChart } from "./UsesChart.tsx";

const linksQuery = graphql(`
  query AdminLinkSettings($id: ID!) {
    community(id: $id) {
      admission {
        inviteSettings { ...AdminLinkLimits }
        inviteLinkTemplates { ...AdminTemplate }
        usesByDay { day count }
      }
    }
  }
  fragment AdminLinkLimits on InviteSettings {
    enabled types maxUses maxDurationSeconds requireEmailMatch requireApproval allowedRoles { id }
  }
  fragment AdminTemplate on InviteLinkTemplate {
    id name maxUses validSeconds membershipSeconds note role { id name }
  }
`);
const deleteTemplate = graphql(`
  mutation AdminDeleteTemplate($id: ID!) { deleteInviteLinkTemplate(id: $id) }
`);

function summary({ role, maxUses, validSeconds, membershipSeconds }: Template): string {
  const facts = [
    role?.name ?? "The default role",
    maxUses ? count(maxUses, "use") : "any number of uses",
    validSeconds && `works for ${duration(validSeconds)}`,
    membershipSeconds && `membership of ${duration(membershipSeconds)}`,
  ];
  return dotted(facts);
}

export function Links() {
  const { id, can } = usePlace();
  const [result] = useQuery({ query: linksQuery, variables: { id } });
  const invites = can("COMMUNITY_INVITE");
  return (
    <Loaded result={result}>
      {({ community }) => {
        if (!community?.admission) return <Failure error={result.error} />;
        const {
          inviteSettings: limits,
          inviteLinkTemplates: templates,
          usesByDay,
        } = community.admission;
        return (
          <>
            <Card
              title="Invite links"
              lead="A link is a way in, on the terms you give it."
              actions={
                invites && (
                  <DialogButton
                    variant="primary"
                    icon="plus"
                    label="New link"
                    disabled={!limits.enabled}
                  >
                    {(close) => <NewLinkForm templates={templates} limits={limits} close={close} />}
                  </DialogButton>
                )
              }
            >
              {!limits.enabled && (
                <Notice tone="warn">Links are switched off, so none of them works.</Notice>
              )}
              {usesByDay.length > 0 && <UsesChart uses={usesByDay} />}
              <LinkList />
            </Card>
            {invites && (
              <Card
                title="Templates"
                lead="Terms that you use often, ready for the next link."
                actions={
                  <DialogButton icon="plus" label="New template">
                    {(close) => <AddTemplate among={templates} limits={limits} close={close} />}
                  </DialogButton>
                }
              >
                {templates.length > 0 && (
                  <ul className="rows">
                    {templates.map((template) => (
                      <Row key={template.id} title={template.name} detail={summary(template)}>
                        <DialogButton
                          small
                          label="Edit"
                          about={template.name}
                          title={template.name}
                        >
                          {(close) => (
                            <EditTemplate template={template} limits={limits} close={close} />
                          )}
                        </DialogButton>
                        <ConfirmButton
                          small
                          label="Delete"
                          about={template.name}
                          onConfirm={() => mutate(deleteTemplate, { id: template.id })}
                        >
                          Links made from it go on working.
                        </ConfirmButton>
                      </Row>
                    ))}
                  </ul>
                )}
              </Card>
            )}
            {can("UPDATE") && <LinkLimits saved={limits} />}
          </>
        );
      }}
    </Loaded>
  );
}
