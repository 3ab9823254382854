package demo

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/store"
)

// groups has Cy's group, with his workspace in it and Dee's offer waiting for him.
func (s *stage) groups() {
	group := must(s.Communities.Create(s.as("cy"), store.Group, community.CreateInput{
		DisplayName: "River Watchers", GroupType: "Project", Description: "We measure the Elm river every week, and share what we find.",
	}))
	s.places["river-watchers"] = group
	s.admit("cy", "river-watchers", "dee", authz.MemberPosition)
	s.admit("cy", "river-watchers", "ben", authz.MemberPosition)
	must(s.Feed.SetTopic(s.as("dee"), group.ID, store.Updates, true))
	must(s.Feed.SetTopic(s.as("cy"), group.ID, store.Discussions, true))

	share := func(who, kind, name string) {
		resource := must(s.Resources.Create(s.as(who), resources.CreateInput{Type: kind, DisplayName: name}))
		must(s.Resources.Attach(s.as(who), group.ID, resource.ID))
	}
	share("cy", "workspace", "Elm river samples")
	share("dee", "repository", "Sensor firmware")

	must(s.Posts.Create(s.as("cy"), group.ID, store.UpdatePost, "This year's samples are in the workspace. We meet at the weir on Saturday at nine."))
	must(s.Posts.Create(s.as("ben"), group.ID, store.DiscussionPost, "I can bring the van. Does anyone have spare waders?"))

	if s.Inbox != nil {
		s.Routes["GET /demo/inbox"] = local(showInbox(s.Inbox))
	}
}
