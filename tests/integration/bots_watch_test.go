package integration

import (
	"slices"
	"strings"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// How a rule's change reads in a botWatch.
const (
	outsiderCame = " RESTRICTED_TO_EMAIL_DOMAINS CREATED"
	outsiderWent = " RESTRICTED_TO_EMAIL_DOMAINS DELETED"
	guideCame    = " GUIDE_EMAILS CREATED"
	guideWent    = " GUIDE_EMAILS DELETED"
)

var oakOnly = []string{"oak.example"}

// A botWatch reads a bot's events as lines, each once.
type botWatch struct {
	*kithtest.Actor
	cursor string
}

func watchBot(owner *kithtest.Actor, nameID string, settings kithtest.V) *botWatch {
	return &botWatch{Actor: steps.NewBot(owner, nameID, settings)}
}

func (b *botWatch) news() (lines []string) {
	b.World.T.Helper()
	edges := b.Do(`query($after: String) { botEvents(first: 500, after: $after) { edges { cursor node {
		type rulesAction event contributor { nameID } post { text }
		membershipRuleChange { membershipRule membershipAction contributor { nameID } } } } } }`, kithtest.V{"after": b.cursor}).OK()
	for _, edge := range edges.Get("botEvents.edges").Array() {
		var words []string
		for _, path := range strings.Fields(`type rulesAction event contributor.nameID post.text
			membershipRuleChange.membershipRule membershipRuleChange.membershipAction membershipRuleChange.contributor.nameID`) {
			words = append(words, edge.Get("node."+path).Str)
		}
		words = slices.DeleteFunc(words, func(word string) bool { return word == "" || word == "MEMBERSHIP_RULES_ACTION" })
		lines, b.cursor = append(lines, strings.Join(words, " ")), edge.Get("cursor").Str
	}
	return lines
}

// hears fails the test unless just these events have come, in this order.
func (b *botWatch) hears(want ...string) {
	b.World.T.Helper()
	if diff := cmp.Diff(want, b.news(), cmpopts.EquateEmpty()); diff != "" {
		b.World.T.Errorf("the bot's events (-want +got):\n%s", diff)
	}
}

// switched returns the events of each switch, such as "SPAWN GUIDE_EMAILS CREATED ana".
func switched(switches ...string) (lines []string) {
	for _, line := range switches {
		lines = append(lines, line, "STATE_CHANGE "+line)
	}
	return lines
}

func (b *botWatch) isOn(community string, want bool) {
	b.World.T.Helper()
	result := b.Community(community, "posts { totalCount }")
	if on := result.Code() == "" && result.Get("community.posts").IsObject(); on != want {
		b.World.T.Errorf("the bot reads: %t, want %t: %s", on, want, result.Body)
	}
}

func (b *botWatch) reads(community string, want ...string) {
	b.World.T.Helper()
	posts := b.Community(community, "posts { totalCount nodes { text } }").Is("community.posts.totalCount", len(want))
	kithtest.Same(b.World.T, posts.Strs("community.posts.nodes.#.text"), want...)
}
