import { Link } from "wouter";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import type { PostedFragment } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";
import {
  Avatar,
  Badge,
  Card,
  Checkbox,
  ConfirmButton,
  Empty,
  Form,
  PagedRows,
  TextArea,
  When,
} from "../../ui/index.ts";
import type { Place } from "./place.ts";

graphql(`
  fragment Posted on Post { id kind text createdAt author { id displayName isBot isService } }
`);

const postsQuery = graphql(`
  query Posts($id: ID!, $after: String) {
    community(id: $id) { posts(first: 20, after: $after) {
      nodes { ...Posted } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const createPost = graphql(`
  mutation CreatePost($id: ID!, $kind: PostKind!, $text: String!) {
    createPost(communityID: $id, kind: $kind, text: $text) { id }
  }
`);

const deletePost = graphql(`
  mutation DeletePost($id: ID!) { deletePost(id: $id) }
`);

export function Posts({ place }: { place: Place }) {
  const list = usePaged(postsQuery, { id: place.id }, (data) => data.community?.posts);
  return (
    <Card title="Posts">
      {place.can("SEND_MESSAGES") && (
        <>
          <Composer place={place} />
          <hr />
        </>
      )}
      <PagedRows list={list} empty={<Empty icon="chat" title="Nobody has posted yet" />}>
        {(post) => <Post key={post.id} post={post} moderator={place.can("MANAGE_MESSAGES")} />}
      </PagedRows>
    </Card>
  );
}

function Composer({ place }: { place: Place }) {
  return (
    <Form
      reset
      submit="Post"
      actions={place.can("UPDATE") && <Checkbox name="update" label="Mark as an update" />}
      onSubmit={({ text, checked }) =>
        mutate(createPost, {
          id: place.id,
          kind: checked("update") ? "UPDATE" : "DISCUSSION",
          text: text("text"),
        })
      }
    >
      <TextArea
        hideLabel
        label="Write a post"
        placeholder="Write a post…"
        name="text"
        rows={2}
        required
      />
    </Form>
  );
}

function Post({ post, moderator }: { post: PostedFragment; moderator: boolean }) {
  const me = useViewer();
  const { author } = post;
  return (
    <li className="entry">
      <Avatar name={author?.displayName ?? ""} />
      <div>
        <div className="cluster">
          <span className="row-title">
            {author && !author.isService ? (
              <Link href={`/u/${author.id}`}>{author.displayName}</Link>
            ) : (
              (author?.displayName ?? "A former user")
            )}
          </span>
          {author?.isBot && <Badge>Bot</Badge>}
          {author?.isService && <Badge>Service</Badge>}
          {post.kind === "UPDATE" && <Badge tone="info">Update</Badge>}
          <span className="hint">
            <When at={post.createdAt} />
          </span>
        </div>
        <p className="prose">{post.text}</p>
      </div>
      {(moderator || author?.id === me?.id) && (
        <ConfirmButton
          small
          variant="quiet"
          icon="trash"
          label=""
          aria-label="Delete this post"
          title="Delete this post?"
          confirm="Delete"
          onConfirm={() => mutate(deletePost, { id: post.id })}
        >
          It goes for everyone, and cannot be brought back.
        </ConfirmButton>
      )}
    </li>
  );
}
