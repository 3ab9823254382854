package people

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestADeletedUserLeavesNothingPersonalInAnExport(t *testing.T) {
	smtp := mailtest.New(t, mailtest.Options{})
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, zofia := g.Hana, g.User("Zofia.Wren@elm.example")
		hana.Do(kithtest.Mutation(`addEmailsToList(communityID: %q, text: "zofia.wren@elm.example", notify: true) { added }`, g.Hub)).OK()
		hana.Do(kithtest.Mutation("clearEmailList(communityID: %q)", g.Hub)).OK()
		hana.Invite(g.Vault, zofia.Email).OK()

		// An earlier membership, ended by a ban.
		hana.Bring(g.Hub, zofia, "Member")
		steps.SetVariables(hana, g.Hub, zofia.ID, V{"phone": "+44 7700 900001"}).OK()
		for _, reason := range []string{"Zofia shouted", "Zofia shouted twice"} {
			hana.Do(kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: %q)`, g.Hub, zofia.ID, reason)).OK()
		}
		steps.Unban(hana, g.Hub, zofia.ID).OK()

		hana.Accept(zofia.Apply(g.Hub).Str("it.id")).OK()
		steps.AssignRole(hana, g.Hub, zofia.ID, "Moderator").OK()
		steps.SetVariables(hana, g.Hub, zofia.ID, V{"phone": "+44 7700 900002"}).OK()
		steps.SetVariables(hana, g.Hub, zofia.ID, V{"+44 7700 900003": true}).OK()
		steps.SetVariables(hana, g.Hub, g.Ana.ID, V{"desk": "by the window"}).OK()
		zofia.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.Hub, "invitees": []string{"friend@elm.example"}, "message": "Ring +44 7700 900004"}, "{ outcome }").OK()
		bot := steps.NewBot(zofia, "zofias-helper", V{"guideEmails": []string{zofia.Email}})
		steps.AssignMember(g.Admin(), V{"communityID": g.Hub, "contributorID": bot.ID}).OK()
		steps.SetVariables(hana, g.Hub, bot.ID, V{"pager": "+44 7700 900005"}).OK()
		hana.Do(kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Zofia lives next door")`, g.Open, zofia.ID)).OK()
		steps.ExtendMembership(hana, g.Hub, zofia.ID, g.In(kithtest.OneDay)).OK()
		g.RunChores() // It queues warnings that name her.
		steps.EditAccount(zofia, zofia.ID, V{"email": "zofia@next.example"}).OK()
		hana.Invite(g.Hub, "waiting@elm.example").OK()

		steps.CloseAccount(zofia)
		fixture.ExportLacks(t, g.World, "zofia", "wren", "7700 9000")
		export := fixture.ExportOf(t, g.App.Store)
		if !strings.Contains(export, "by the window") || !strings.Contains(export, `"To":"waiting@elm.example"`) {
			t.Error("the variables or the queued mail of someone else went too")
		}
		erased := V{"communityID": g.Hub, "contributorID": zofia.ID, "before": V{}, "after": V{}, "erased": true}
		hana.Community(g.Hub, "auditLog(first: 500) { nodes { type data } }").
			Is(`community.auditLog.nodes.#(type=="member.variables_set")#|#(data.contributorID=="`+zofia.ID+`")#.data`, []V{erased, erased, erased})
	}, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
}

func TestAnUpgradeErasesWhatTheLogKeptOfDeletedUsers(t *testing.T) {
	const gone, ban = "01900000-0000-7000-8000-000000000001", "01900000-0000-7000-8000-000000000002"
	rows := `INSERT INTO contributors VALUES ('` + gone + `');
		INSERT INTO users VALUES ('` + gone + `', 'deleted-` + gone + `', 'Deleted user', '', NULL, '', '', NULL, FALSE, NULL, 1, 2);`
	event := func(kind, subject, data string) {
		rows += `UPDATE counter SET seq = seq + 1;
			INSERT INTO events SELECT seq, stamp, '` + kind + `', 1, 1, NULL, FALSE, c.id, NULL, c.id, '` + subject + `', FALSE, '` + data + `'
			FROM counter, communities c WHERE c.name_id = 'harbour';`
	}
	because := func(reason string) string { return `{"banID":"` + ban + `","reason":"` + reason + `"}` }
	event("member.variables_set", "someone-else", `{"after":{"desk":"by the window"},"before":{}}`)
	event("member.variables_set", gone, `{"after":{"phone":"7700 900002"},"before":{"phone":"7700 900001"}}`)
	event("member.banned", gone, `{"after":`+because("Zofia shouted")+`,"before":null}`)
	event("member.banned", gone, `{"after":`+because("Zofia, again")+`,"before":`+because("Zofia shouted")+`}`)
	event("member.unbanned", gone, `{"after":null,"before":`+because("Zofia, again")+`}`)

	fixture.AfterUpgrade(t, rows, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		fixture.ExportLacks(t, w, "7700 9000", "Zofia")
		noReason := V{"banID": ban, "reason": nil}
		w.User("hana@harbour.example").Do(`{ hub(id: "harbour") { community { auditLog(first: 5) { nodes { data } } } } }`).OK().
			Is("hub.community.auditLog.nodes.#.data.[before,after]", [][]any{
				{noReason, nil}, {noReason, noReason}, {nil, noReason}, {V{}, V{}}, {V{}, V{"desk": "by the window"}},
			})
	})
}
