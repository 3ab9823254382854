package deletion

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A scene is a community that is about to be deleted, with one of everything in it.
type scene struct {
	*kithtest.World
	owner, member, invitee, banned, bot *kithtest.Actor
	kind, root, target                  string
	// doomed are the target and those below it. The rows are in the last of them.
	doomed []string
	// create makes another community with the target's name.
	create                                               func()
	resource, invitation, link, hook, post, policy, role string
}

// inScenes runs a test for each kind of community.
func inScenes(t *testing.T, test func(*testing.T, *scene)) {
	t.Parallel()
	for _, kind := range []string{"Hub", "Challenge", "Opportunity", "Organization", "Group"} {
		t.Run(kind, func(t *testing.T) {
			kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
				s := &scene{World: w, kind: kind, owner: w.User("owner"), member: w.User("member"), invitee: w.User("invitee"), banned: w.User("banned")}
				s.plant()
				s.fill(s.doomed[len(s.doomed)-1])
				test(t, s)
			})
		})
	}
}

func (s *scene) plant() {
	owner := s.owner
	switch s.kind {
	case "Organization":
		s.root, s.create = owner.Organization("oak"), func() { s.member.Organization("oak") }
		s.doomed = []string{s.root}
	case "Group":
		s.root, s.create = steps.NewGroup(owner, "Oak"), func() { steps.NewGroup(s.member, "Oak") }
		s.doomed = []string{s.root}
	default:
		s.root = owner.Hub("oak")
		challenge := owner.Challenge(s.root, "bough", true)
		s.doomed = []string{s.root, challenge, owner.Opportunity(challenge, "twig", false)}
		s.create = map[string]func(){
			"Hub":         func() { s.member.Hub("oak") },
			"Challenge":   func() { owner.Challenge(s.root, "bough", false) },
			"Opportunity": func() { owner.Opportunity(challenge, "twig", false) },
		}[s.kind]
		s.doomed = s.doomed[slices.Index([]string{"Hub", "Challenge", "Opportunity"}, s.kind):]
	}
	s.target = s.doomed[0]
}

func (s *scene) fill(in string) {
	owner, member := s.owner, s.member
	steps.PublishRules(owner, in, "Be kind.")
	s.role = steps.NewRole(owner, s.root, "Scout", 30, "Member")
	owner.Bring(in, member, "Member")
	steps.AssignUntil(owner, in, member.ID, s.role, s.In(time.Hour)).OK()
	steps.ExtendMembership(owner, in, member.ID, s.In(2*time.Hour)).OK()
	steps.SetTopic(member, in, "UPDATES", true).OK()
	s.post = steps.Post(owner, in, "UPDATE", "News").Str("it.id")
	s.invitation = steps.InviteAs(owner, in, s.invitee.ID, "Scout")
	steps.InviteAs(owner, in, "later@elm.example", "Member")
	steps.Ban(owner, in, s.banned.ID).OK()
	s.link = steps.NewLink(owner, in, kithtest.V{"roleID": s.role})
	s.policy = steps.CreatePolicy(owner, in, kithtest.V{"userIDs": []string{member.ID}, "expiresAt": s.In(time.Hour)}, kithtest.Allow("publish")).Str("it.id")
	s.resource = steps.NewWorkspace(owner, "Shed")
	steps.Attach(owner, in, s.resource).OK()
	steps.Attach(member, in, steps.NewWorkspace(member, "Barn")).Str("it.request.id")
	s.bot = steps.NewBot(owner, "robin", nil)
	steps.AssignMember(owner, kithtest.V{"communityID": in, "contributorID": s.bot.ID, "acceptRules": owner.Community(in, "rules { id }").Strs("community.rules.[id]")}).OK()
	steps.ListEmails(owner, in, s.invitee.Email).OK()
	steps.AttestedDomain(owner, in, "elm.example", kithtest.V{"autoJoin": true})
	s.hook = steps.CreateWebhook(owner, in, "https://receiver.example/").Str("it.id")
	// Deliveries are cleared first, so these keep all the rest out of the first batch.
	addDeliveries(s.World, large, s.hook)
	addNotices(s.World, large, member, in, "NULL")
}

func (s *scene) delete(t *testing.T) {
	t.Helper()
	removesOneBatch(t, s.World, func() {
		s.owner.Do(kithtest.Mutation("delete%s(id: %q)", s.kind, s.target)).OK()
	})
	if rows(s.World, "memberships", "contributor_id = ?", s.member.ID) == 0 || rows(s.World, "requests", "id = ?", s.invitation) == 0 {
		t.Fatal("the first batch took the rows that this test is about")
	}
}

func (s *scene) answers(w *kithtest.World) map[string]string {
	const page = "{ totalCount nodes { id community { id } } }"
	const ids = "{ totalCount nodes { id } }"
	queries := []string{
		`{ me { memberships ` + page + ` invitations ` + page + ` applications ` + page + ` resourceRequests ` + page + `
			unreadNotificationCount notifications(first: 5) { totalCount nodes { id text community { id } request { id } post { id } } } } }`,
		`{ hubs ` + ids + ` found: hubs(search: "oak") ` + ids + ` organizations ` + ids + ` myOrganizations ` + ids + ` groups ` + ids + `
			hub(id: "oak") { id } organization(id: "oak") { id } }`,
		kithtest.Query(`user(id: %q) { memberships `+page+` } request(id: %q) { id } webhook(id: %q) { id } inviteLink(code: %q) { usable }
			resource(id: %q) { communities `+ids+` }`, s.member.ID, s.invitation, s.hook, s.link, s.resource),
		`{ whereCan(action: "READ") { nodes { id } } }`,
		kithtest.Query(`whoCan(communityID: %q, action: "COMMUNITY_LEAVE") { nodes { id } }`, s.root),
		kithtest.Query(`community(id: %q) { authorization { myPrivileges } children { totalCount nodes { id children `+ids+` } }
			roles { memberCount members `+page+` } policies `+ids+` }`, s.root),
	}
	for _, id := range s.doomed {
		queries = append(queries, kithtest.Query(`community(id: %q) { id }`, id))
	}
	return ask(w, []*kithtest.Actor{s.owner, s.member, s.invitee, s.bot, s.Admin()}, queries...)
}

// mentioned counts the answers that name a deleted community.
func (s *scene) mentioned(answers map[string]string) (count int) {
	for _, answer := range answers {
		if slices.ContainsFunc(s.doomed, func(id string) bool { return strings.Contains(answer, id) }) {
			count++
		}
	}
	return count
}

// noRowIsLeft fails the test if anything but the logs still names a deleted community.
func (s *scene) noRowIsLeft(t *testing.T, w *kithtest.World) {
	t.Helper()
	tables, err := w.App.Store.Tables(t.Context())
	kithtest.Succeed(t, err)
	for _, table := range tables {
		for _, column := range table.Columns {
			isID := column == "id" || strings.HasSuffix(column, "_id")
			ofTheLog := strings.HasSuffix(table.Name, "events") || table.Name == "log_names" && column != "root_id"
			if isID && !ofTheLog && rows(w, table.StoredAs, "CAST("+column+" AS text) IN ?", s.doomed) > 0 {
				t.Errorf("%s.%s still names a deleted community", table.Name, column)
			}
		}
	}
}
