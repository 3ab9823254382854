package integration

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// logOf returns a log's sentences, once it has found that the CSV has the same, and the whole CSV.
func logOf(reader *kithtest.Actor, community string) (sentences []string, file string) {
	t := reader.World.T
	t.Helper()
	answer := reader.Community(community, "auditLog(first: 500) { nodes { sentence } } auditLogCSV { csv }").OK()
	sentences, file = answer.Strs("community.auditLog.nodes.#.sentence"), answer.Str("community.auditLogCSV.csv")
	rows, err := csv.NewReader(strings.NewReader(file)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var exported []string
	for _, row := range rows {
		exported = append(exported, row[12])
	}
	if !slices.Equal(exported, slices.Concat([]string{"sentence"}, sentences)) {
		t.Errorf("the log says %q, and its CSV %q", sentences, exported)
	}
	return sentences, file
}

func logSays(reader *kithtest.Actor, community string, want ...string) {
	reader.World.T.Helper()
	sentences, _ := logOf(reader, community)
	for _, sentence := range want {
		if !slices.Contains(sentences, sentence) {
			reader.World.T.Errorf("the log lacks %q. It has:\n%s", sentence, strings.Join(sentences, "\n"))
		}
	}
}

func logOmits(reader *kithtest.Actor, community string, texts ...string) {
	reader.World.T.Helper()
	_, file := logOf(reader, community)
	for _, text := range texts {
		if strings.Contains(file, text) {
			reader.World.T.Errorf("the log tells of %q:\n%s", text, file)
		}
	}
}

func named(w *kithtest.World, name string) *kithtest.Actor {
	user := w.User(strings.ToLower(name))
	steps.EditAccount(user, user.ID, kithtest.V{"displayName": name}).OK()
	return user
}

func editChallenge(by *kithtest.Actor, id string, changes kithtest.V) {
	by.World.T.Helper()
	by.Mutate("updateChallenge", "UpdateChallengeInput", kithtest.With(kithtest.V{"id": id}, changes), "{ id }").OK()
}

func renameResource(by *kithtest.Actor, id, name string) {
	by.World.T.Helper()
	by.Mutate("updateResource", "UpdateResourceInput", kithtest.V{"id": id, "displayName": name}, "{ id }").OK()
}

func deleteThe(by *kithtest.Actor, kind, id string) {
	by.World.T.Helper()
	by.Do(kithtest.Mutation("delete%s(id: %q)", kind, id)).OK()
}

func TestEveryTypeOfEventHasASentence(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := named(w, "Ana")
		hub := ana.Hub("harbour")
		at := store.Location{RootID: store.ID(hub), CommunityID: store.ID(hub)}
		// An event of an earlier release may lack any of today's data.
		var bare []*store.Event
		for _, kind := range append(store.EventTypes(), "from.a_later_release") {
			if !audit.HasSentence(kind) && kind != "from.a_later_release" && !strings.HasPrefix(string(kind), "enginetest.") {
				t.Errorf("%s has no sentence: add it to internal/area/audit/patterns.go", kind)
			}
			bare = append(bare, &store.Event{Seq: int64(-1 - len(bare)), Type: kind, At: 1, Location: at, Details: store.Data{}})
		}
		kithtest.Succeed(t, w.App.Writer.Write(w.System(), func(tx *write.Tx) error { return tx.DB().Create(bare).Error }))
		sentences, _ := logOf(ana, hub)
		if len(sentences) < len(bare) {
			t.Errorf("%d events gave %d sentences", len(bare), len(sentences))
		}
		for _, sentence := range sentences {
			if strings.ContainsAny(sentence, "{}%_") || strings.Contains(sentence+" ", "  ") {
				t.Errorf("%q is no sentence", sentence)
			}
		}
	})
}

func TestTheLogSaysWhatChanged(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana, ben, cy := named(w, "Ana"), named(w, "Ben"), named(w, "Cy")
		hub := ana.Hub("harbour")
		air := ana.Challenge(hub, "air", false)
		end := w.Now().Add(48 * time.Hour).UTC()
		editChallenge(ana, air, kithtest.V{"displayName": "Clean Air", "description": "Less soot."})
		editChallenge(ana, air, kithtest.V{"private": true})
		editChallenge(ana, air, kithtest.V{"private": false, "archiveAt": end, "nameID": "clean-air"})
		editChallenge(ana, air, kithtest.V{"archived": true})
		ana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		ben.Join(hub).OK()
		ana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", false).OK()
		role := steps.NewRole(ana, hub, "{actor} 100%s", 15, "")
		steps.UpdateRole(ana, kithtest.V{"id": role, "name": "Mentor", "position": 16}).OK()
		steps.AssignUntil(ana, hub, ben.ID, role, end).OK()
		steps.DropRole(ana, hub, ben.ID, "Mentor").OK()
		steps.Say(ben, hub, "Hello").OK()
		steps.RemoveMember(ana, hub, ben.ID).OK()
		steps.DenyRequest(ana, cy.Apply(hub).Str("it.id"), "").OK()
		steps.Ban(ana, hub, cy.ID).OK()
		steps.CancelRequest(ana, ana.Invite(hub, "zoe@birch.example").Str("it.0.invitation.id")).OK()
		steps.ListEmails(ana, hub, "yan@birch.example").OK()
		steps.SetCleanup(ana, hub, "INVITE", "REMOVE", "afterSeconds", 3600)
		steps.NewLink(ana, hub, kithtest.V{"maxUses": 3})

		when := end.Format("2 January 2006 at 15:04 UTC")
		logSays(ana, hub,
			"Ana created the hub harbour",
			"Ana changed the name and description of Clean Air",
			"Ana made Clean Air private",
			"Ana made Clean Air public, set it to be archived on "+when+" and changed its short name",
			"Ana archived Clean Air",
			"Ana turned on “Let anyone join” in harbour",
			"Ben joined harbour with the role Member",
			"Ana turned off “Let anyone join” in harbour",
			"Ana created the role {actor} 100%s",
			"Ana renamed the role {actor} 100%s in harbour to Mentor and changed its position",
			"Ana gave Ben the role Mentor in harbour until "+when,
			"Ana took the role Mentor from Ben in harbour",
			"Ben posted a message in harbour",
			"Ana removed Ben from harbour",
			"Cy applied to join harbour",
			"Ana declined the application of Cy to harbour",
			"Ana banned Cy from harbour",
			"Ana invited someone to harbour by email",
			"Ana cancelled the invitation of someone to harbour by email",
			"Ana added 1 address to the email list of harbour",
			"Ana changed the admission settings of harbour: cleanup rules",
			"Ana created an invite link to harbour with the role Member, for 3 uses",
		)
		logOmits(ana, hub, "birch.example")

		stream := ana.Subscribe(kithtest.Subscription(`communityEvents(communityID: %q, after: "0") { sentence }`, hub))
		stream.Next().Is("communityEvents.sentence", "Ana created the hub harbour")
	})
}

func TestTheLogNamesWhatIsDeleted(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana, ben := named(w, "Ana"), named(w, "Ben")
		hub, oak := ana.Hub("harbour"), ben.Organization("oak")
		air := ana.Challenge(hub, "air", false)
		editChallenge(ana, air, kithtest.V{"displayName": "Clean Air", "private": true})
		filters := ana.Opportunity(air, "filters", false)
		mentor := steps.NewRole(ana, hub, "Mentor", 15, "")
		ana.Bring(hub, ben, "Mentor")
		steps.AddDomain(ana, filters, "elm.example").OK()
		template := steps.SaveTemplate(ana, hub, kithtest.V{"name": "For yan@birch.example"}).Str("it.id")
		policy := steps.CreatePolicy(ana, hub, kithtest.V{"name": "Quiet", "userIDs": []string{ben.ID}}, kithtest.Deny("SEND_MESSAGES")).Str("it.id")
		hook := steps.CreateWebhook(ana, hub, "https://crm.example/s3cret?key=s3cret").Str("it.id")
		maps := steps.NewWorkspace(ana, "Charts")
		steps.Attach(ana, hub, maps).OK()
		renameResource(ana, maps, "Maps")
		ben.Accept(ana.Invite(hub, oak).Str("it.0.invitation.id")).OK()

		deleteThe(ana, "Webhook", hook)
		deleteThe(ana, "Challenge", air)
		deleteThe(ana, "Role", mentor)
		deleteThe(ana, "InviteLinkTemplate", template)
		deleteThe(ana, "Policy", policy)
		deleteThe(ana, "Resource", maps)
		deleteThe(ben, "Organization", oak)
		w.RunChores()
		logSays(ana.On(w.Replica()), hub,
			"Ana created the challenge Clean Air",
			"Ana made Clean Air private and changed its name",
			"Ana deleted the challenge Clean Air",
			"Ana saved the domain elm.example in filters",
			"Ben joined harbour by invitation with the role Mentor",
			"Ana deleted the role Mentor",
			"Ana saved the link template For …@birch.example in harbour",
			"Ana deleted the policy Quiet in harbour",
			"Ana deleted the webhook to crm.example in harbour",
			"Ana removed the resource Maps from harbour",
			"Ben accepted the invitation of oak to harbour",
			"oak left harbour on being deleted",
		)
		logOmits(ana, hub, "s3cret", "yan@")
		if _, file := logOf(ana, hub); !strings.Contains(file, air+",Clean Air,") {
			t.Errorf("the column of communities does not name the challenge:\n%s", file)
		}

		deleteThe(ana, "Hub", hub)
		w.RunChores()
		hasRows(w, 0, "log_names", "id <> ?", oak)
	})
}

func TestTheLogNamesNothingThatItsReaderMayNotSee(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana, ben, cy := named(w, "Ana"), named(w, "Ben"), named(w, "Cy")
		hub := ana.Hub("harbour")
		steps.NewRole(ana, hub, "Clerk", 15, "", kithtest.Within(kithtest.Allow("READ", "UPDATE"), hub))
		ana.Bring(hub, ben, "Clerk")
		open, merger := ana.Challenge(hub, "regatta", false), ana.Challenge(hub, "merger", true)
		steps.CreatePolicy(ana, merger, kithtest.V{"userIDs": []string{ben.ID}}, kithtest.Deny("READ", "UPDATE")).OK()
		ana.Opportunity(merger, "layoffs", false)
		steps.AddDomain(ana, merger, "buyer.example").OK()
		steps.Attach(ana, merger, steps.NewWorkspace(ana, "Term sheet")).OK()
		ben.Community(merger, "id").Is("community", nil)
		for _, deleted := range []bool{false, true} {
			if deleted {
				deleteThe(ana, "Challenge", open)
				deleteThe(ana, "Challenge", merger)
			}
			logSays(ana, hub, "Ana saved the domain buyer.example in merger", "Ana created the opportunity layoffs")
			logSays(ben, hub, "Ana created the challenge regatta", "Ana saved a domain in a hidden challenge", "Ana created a hidden opportunity")
			logSays(ben, hub, "Ana created the policy with a hidden name in a hidden challenge")
			logOmits(ben, hub, "merger", "layoffs", "buyer", "Term sheet")
		}

		ana.Bring(hub, cy, "Admin")
		notes := steps.NewWorkspace(cy, "Notes")
		steps.Attach(cy, hub, notes).OK()
		steps.Detach(cy, hub, notes).OK()
		renameResource(cy, notes, "Leaving harbour")
		rival := cy.Hub("rival")
		steps.Attach(cy, rival, notes).OK()
		logSays(ana, hub, "Cy added the resource Notes to harbour")

		deleteThe(cy, "Hub", rival)
		steps.CloseAccount(cy)
		logSays(ana, hub, "A deleted user added the resource Notes to harbour", "Ana invited a deleted user to harbour")
		logOmits(ana, hub, "Cy", "Leaving")
	})
}

func TestALongPageOfSentencesTakesNoMoreStatements(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		cost := func(rounds int) int64 {
			hub := ana.Hub(fmt.Sprint("hub", rounds))
			for i := range rounds {
				name := fmt.Sprintf("n%d-%d", rounds, i)
				role := steps.NewRole(ana, hub, name, 15, "")
				ana.Bring(hub, w.User(name), name)
				challenge := ana.Challenge(hub, name, true)
				steps.AddDomain(ana, ana.Opportunity(challenge, name, false), name+".example").OK()
				steps.Attach(ana, challenge, steps.NewWorkspace(ana, name)).OK()
				if i%2 == 0 {
					deleteThe(ana, "Challenge", challenge)
					deleteThe(ana, "Role", role)
				}
			}
			cold := w.Replica()
			return kithtest.CostOf(cold, func() { logOf(ana.On(cold), hub) }).Statements
		}
		// The page and the CSV are worked out side by side, which moves the count by a few.
		if short, long := cost(2), cost(20); long > short+3 {
			t.Errorf("a page ten times as long took %d statements, against %d", long, short)
		}
	})
}

func TestTheLogIsSearchedForThoseWhoAreGone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := named(w, "Ana")
		hub := ana.Hub("harbour")
		air := ana.Challenge(hub, "air", false)
		filters := ana.Opportunity(air, "filters", false)
		removed, left, banned, declined := named(w, "Samir"), named(w, "Samuel"), named(w, "Sámi"), named(w, "Samantha")
		erased, stranger := named(w, "Samson"), named(w, "Sam")
		stranger.Hub("elsewhere")
		for _, member := range []*kithtest.Actor{removed, left, banned, erased} {
			ana.Bring(hub, member, "Member")
		}
		ana.Bring(air, removed, "Member")
		steps.RemoveMember(ana, hub, removed.ID).OK()
		left.Leave(hub).OK()
		steps.Ban(ana, hub, banned.ID).OK()
		steps.DenyRequest(ana, declined.Apply(hub).Str("it.id"), "").OK()
		steps.CloseAccount(erased)
		samphire := stranger.Organization("samphire")
		ana.Invite(hub, samphire, stranger.Email).OK()

		found := func(community, arguments string) []string {
			return ana.Community(community, "auditLogPeople("+arguments+") { id }").OK().Strs("community.auditLogPeople.#.id")
		}
		kithtest.Same(t, found(hub, `search: "sam"`), removed.ID, left.ID, banned.ID, declined.ID, samphire)
		kithtest.Same(t, found(hub, `search: "sam", first: 1`), removed.ID)
		kithtest.Same(t, found(air, `search: "sam"`), removed.ID)
		kithtest.Same(t, found(air, `search: "@ana"`), ana.ID)
		kithtest.Same(t, found(filters, `search: "sam"`))
		for _, search := range []string{"", "%", "deleted", removed.Email} {
			kithtest.Same(t, found(hub, fmt.Sprintf("search: %q", search)))
		}
	})
}
