import { useState } from "react";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import {
  Avatar,
  Button,
  Card,
  ConfirmButton,
  DialogButton,
  Empty,
  LinkButton,
  PagedRows,
  Row,
  SearchBox,
  toast,
} from "../../ui/index.ts";
import type { Place } from "../community/place.ts";
import { myResourcesQuery } from "./MyResources.tsx";
import { detach } from "./ResourceAdmin.tsx";
import { ResourceRequests } from "./ResourceRequests.tsx";

const sharedQuery = graphql(`
  query SharedResources($id: ID!, $after: String) {
    community(id: $id) { resources(first: 30, after: $after) {
      nodes { id type displayName myAccess } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const requestsQuery = graphql(`
  query SharingRequests($id: ID!, $after: String) {
    community(id: $id) { myResourceRequests(status: OPEN, first: 20, after: $after) {
      nodes { ...SharingRequest } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const attach = graphql(`
  mutation Attach($id: ID!, $resourceID: ID!) {
    attachResource(communityID: $id, resourceID: $resourceID) { request { id } }
  }
`);

/** A community's resources, and the way to share one more. */
export function SharedResources({ place }: { place: Place }) {
  const { id, can } = place;
  const list = usePaged(sharedQuery, { id }, (data) => data.community?.resources);
  const mayShare = !place.archived && (can("UPDATE") || place.myMembershipStatus === "MEMBER");
  return (
    <>
      <Requests id={id} />
      <Card
        title="Shared here"
        actions={
          mayShare && (
            <DialogButton small icon="plus" label="Share a resource">
              {(close) => <Picker place={place} onShared={close} />}
            </DialogButton>
          )
        }
      >
        <PagedRows
          unbroken
          list={list}
          empty={
            <Empty title="Nothing is shared yet">
              Workspaces, repositories and the like appear here.
            </Empty>
          }
        >
          {({ id: resourceID, displayName, type, myAccess }) => (
            <Row
              key={resourceID}
              before={<Avatar square name={displayName} />}
              title={displayName}
              detail={type}
            >
              {(can("UPDATE") || myAccess === "ADMIN") && (
                <ConfirmButton
                  small
                  label="Remove"
                  about={displayName}
                  title={`Stop sharing ${displayName}?`}
                  onConfirm={() => mutate(detach, { id, resourceID })}
                >
                  It stays with its admins, and is no longer shared here.
                </ConfirmButton>
              )}
            </Row>
          )}
        </PagedRows>
      </Card>
    </>
  );
}

function Requests({ id }: { id: string }) {
  const list = usePaged(requestsQuery, { id }, (data) => data.community?.myResourceRequests);
  return <ResourceRequests list={list} />;
}

function Picker({ place, onShared }: { place: Place; onShared: () => void }) {
  const [search, setSearch] = useState("");
  const list = usePaged(myResourcesQuery, { search }, (data) => data.me?.resources);

  async function share(resourceID: string) {
    const { attachResource } = await mutate(attach, { id: place.id, resourceID });
    toast(attachResource.request ? "Asked. It is shared once the other side agrees." : "Shared.");
    onShared();
  }

  return (
    <>
      <SearchBox label="Search your resources" onSearch={setSearch} />
      <PagedRows
        unbroken
        list={list}
        empty={
          <Empty
            title="No resources found"
            action={<LinkButton href="/settings/resources">Add a resource</LinkButton>}
          />
        }
      >
        {({ id, displayName, type, myAccess }) => {
          const admin = myAccess === "ADMIN";
          const verb = place.can("UPDATE") ? (admin ? "Share" : "Ask for") : admin && "Offer";
          return (
            <Row key={id} title={displayName} detail={verb ? type : "Only its admins can offer it"}>
              {verb && (
                <Button small aria-label={`${verb} ${displayName}`} onClick={() => share(id)}>
                  {verb}
                </Button>
              )}
            </Row>
          );
        }}
      </PagedRows>
    </>
  );
}
