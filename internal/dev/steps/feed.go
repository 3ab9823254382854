package steps

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// Post writes a post of a kind.
func Post(actor *kithtest.Actor, community, kind, text string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($in: ID!, $kind: PostKind!, $text: String!) { it: createPost(communityID: $in, kind: $kind, text: $text) { id } }`,
		kithtest.V{"in": community, "kind": kind, "text": text})
}

// Say posts a discussion.
func Say(actor *kithtest.Actor, community, text string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($id: ID!, $text: String!) { it: createPost(communityID: $id, kind: DISCUSSION, text: $text) { id } }`,
		kithtest.V{"id": community, "text": text})
}

// SaidBy returns what an author has posted in a community, oldest first.
func SaidBy(actor *kithtest.Actor, community string, author *kithtest.Actor) []string {
	actor.World.T.Helper()
	texts := actor.Community(community, "posts(first: 500) { nodes { text author { id } } }").
		Strs(fmt.Sprintf("community.posts.nodes.#(author.id==%q)#.text", author.ID))
	slices.Reverse(texts)
	return texts
}

// SetTopic opts in to a topic, or out.
func SetTopic(actor *kithtest.Actor, community, topic string, enabled bool) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($in: ID!, $topic: NotificationTopic!, $on: Boolean!) { it: setNotificationTopic(communityID: $in, topic: $topic, enabled: $on) { myTopics } }`,
		kithtest.V{"in": community, "topic": topic, "on": enabled})
}

// News returns the sentences that the actor has yet to read, and marks them as read.
func News(actor *kithtest.Actor) []string {
	actor.World.T.Helper()
	news := actor.Do(`{ me { notifications(unreadOnly: true, first: 500) { nodes { text } } } }`).Strs("me.notifications.nodes.#.text")
	if len(news) > 0 {
		actor.Do(`mutation { markNotificationsRead }`).OK()
	}
	return news
}

// Hears fails the test unless so many of the actor's unread notices hold the words. It marks all as read.
func Hears(who *kithtest.Actor, want int, words string) {
	who.World.T.Helper()
	news := News(who)
	if got := strings.Count(strings.Join(news, "\n"), words); got != want {
		who.World.T.Errorf("%s was told %q %d times, want %d: %q", who.Email, words, got, want, news)
	}
}
