package demo

import (
	"github.com/kith-server/kith/internal/area/bots"
	"github.com/kith-server/kith/internal/area/membership"
)

// bots puts two of Ben's in Oak Workshop. One is on, and the other waits for Ana to join.
func (s *stage) bots() {
	for _, in := range []bots.CreateInput{
		{NameID: "sawyer", DisplayName: "Sawyer", Settings: bots.Settings{RestrictedToEmailDomains: []string{"oak.example"}}},
		{NameID: "sapling", DisplayName: "Sapling (in trial)", Settings: bots.Settings{GuideEmails: []string{"ana@oak.example"}}},
	} {
		bot := must(s.Bots.Create(s.as("ben"), in)).User
		invited := must(s.Memberships.Invite(s.as("ben"), membership.InviteInput{
			CommunityID: s.places["oak-workshop"].ID, Invitees: []string{string(bot.ID)},
		}))
		must(s.Requests.Accept(s.as("ben"), invited[0].Request.ID, s.owed("ben", "oak-workshop")))
	}
}
