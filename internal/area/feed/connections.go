package feed

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// TellOfConnection tells the platform admins that a connection waits for them, and an
// organization's admins what they decided, or that an Owner has got round its sign-in.
func (s *Service) TellOfConnection(tx *write.Tx, event store.Event) error {
	notice := Notice{
		Type: string(event.Type), CommunityID: event.CommunityID, SubjectID: event.SubjectID, Needs: authz.Update,
		Mail: true, Path: communityPage(event.CommunityID) + "/admin/company",
	}
	switch {
	case event.Type == connections.Submitted:
		return s.TellPlatformAdmins(tx, Notice{
			Type: notice.Type, Sentence: "An organization asks to sign its people in through its own provider. Approve or decline that.", Mail: true, Path: "/connections",
		})
	case event.Type == connections.Declined:
		notice.Sentence = "A platform admin has declined the sign-in settings of {community}. Ask the people who run this server why."
	case event.Type == connections.Bypassed:
		notice.Sentence = "{subject}, an Owner of {community}, has signed in by a mailed link, and not through its provider."
	case event.Details["approved"] == true:
		notice.Sentence = "A platform admin has approved the sign-in settings of {community}. They are now in use."
	default:
		return nil
	}
	admins, err := holdersOf(tx.View, event.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.Notify(tx, notice, admins...)
}
