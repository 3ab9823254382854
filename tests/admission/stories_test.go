package admission

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/dnstest"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// reads fails the test unless the actor may read just these communities.
func reads(who *kithtest.Actor, communities ...string) {
	who.World.T.Helper()
	kithtest.Same(who.World.T, steps.WhereCan(who, "", "READ"), communities...)
}

func TestStoryOfACompanyAndItsContractors(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, dns *dnstest.Server) {
		type V = kithtest.V
		owner := w.User("ines@larch.example")
		hub := owner.Hub("larch")
		bridge, tunnel := owner.Challenge(hub, "bridge", false), owner.Challenge(hub, "tunnel", true)
		canteen, internal := owner.Challenge(hub, "canteen", false), owner.Challenge(hub, "internal", false)
		proveDomain(owner, dns, hub, "larch.example", V{"autoJoin": true})
		contractor := steps.NewRole(owner, hub, "Contractor", 15, "Guest", kithtest.Within(kithtest.Allow("READ", "SEND_MESSAGES"), bridge, tunnel))
		steps.CreatePolicy(owner, internal, V{"memberOf": []string{hub, internal}}, kithtest.When("user.external", kithtest.Deny("*"))).OK()

		manager, staff := w.User("pia@larch.example"), w.User("sam@larch.example")
		steps.SeatOf(staff, hub).Is("community.it.route", "DOMAIN").Is("community.it.external", false)
		reads(staff, hub, bridge, canteen, internal)
		steps.AssignRole(owner, hub, manager.ID, "Moderator").OK()

		kept, lapsing := w.User("kai@freelance.example"), w.User("lou@freelance.example")
		for _, who := range []*kithtest.Actor{kept, lapsing} {
			who.Join(hub).Fails("FORBIDDEN")
			steps.Redeem(who, steps.NewLink(manager, hub, V{"roleID": contractor, "maxUses": 1, "membershipSeconds": kithtest.Seconds(90 * kithtest.OneDay)})).OK().
				Is("it.membership.external", true).Is("it.membership.expiresAt", w.In(90*kithtest.OneDay))
			reads(who, hub, bridge, tunnel)
		}
		steps.Post(kept, tunnel, "DISCUSSION", "The survey is done.").OK()
		steps.AssignRole(owner, hub, kept.ID, "Admin").OK()
		reads(kept, hub, bridge, tunnel, canteen)
		steps.Redeem(kept, steps.NewLink(owner, internal)).Fails("FORBIDDEN")
		steps.DropRole(owner, hub, kept.ID, "Admin").OK()

		w.Advance(83 * kithtest.OneDay)
		w.RunChores()
		for who, times := range map[*kithtest.Actor]int{kept: 1, lapsing: 1, staff: 0} {
			steps.Hears(who, times, "membership of larch ends on 7 April 2030")
		}
		for _, admin := range []*kithtest.Actor{owner, manager} {
			steps.Hears(admin, 1, "2 memberships of larch end on 7 April 2030")
		}
		steps.ExtendMembership(manager, hub, kept.ID, w.In(97*kithtest.OneDay)).OK()
		w.Advance(7 * kithtest.OneDay)
		reads(kept, hub, bridge, tunnel)
		reads(lapsing)
		w.RunChores()

		log := func(who *kithtest.Actor) []string {
			return owner.Do(kithtest.Query("community(id: %q) { auditLog(filter: {external: true, contributorID: %q}) { nodes { type } } }", hub, who.ID)).Strs("community.auditLog.nodes.#.type")
		}
		kithtest.Same(t, log(lapsing), "member.joined", "link.used", "member.warned", "member.left")
		kithtest.Same(t, log(kept), "member.joined", "link.used", "post.created", "role.assigned", "role.removed", "member.warned", "member.extended")
		kithtest.Same(t, log(staff))
		if file := owner.Community(hub, "auditLogCSV(filter: {external: true}) { csv }").Str("community.auditLogCSV.csv"); strings.Count(file, "member.joined") != 2 {
			t.Errorf("the export is %s", file)
		}
		w.Advance(83 * kithtest.OneDay)
		w.RunChores()
		steps.Hears(manager, 1, "membership of larch ends on 6 July 2030")

		// Even a link straight into the internal challenge opens nothing there.
		steps.Redeem(lapsing, steps.NewLink(owner, internal)).OK()
		reads(lapsing)
	})
}

func TestStoryOfAUniversityAndItsGuestSpeakers(t *testing.T) {
	runWithDNS(t, func(t *testing.T, w *kithtest.World, dns *dnstest.Server) {
		type V = kithtest.V
		dean := w.User("dean@rowan.example")
		hub := dean.Hub("rowan")
		lectures, projects, lounge := dean.Challenge(hub, "lectures", false), dean.Challenge(hub, "projects", false), dean.Challenge(hub, "lounge", true)
		mentored, other := dean.Opportunity(projects, "robots", false), dean.Opportunity(projects, "bridges", false)
		student := steps.NewRole(dean, hub, "Student", 21, "Member")
		faculty := steps.NewRole(dean, hub, "Faculty", 40, "Member", kithtest.Within(kithtest.Allow("READ"), lounge))
		guest := steps.NewRole(dean, hub, "Speaker", 15, "Guest", kithtest.Within(kithtest.Allow("READ", "SEND_MESSAGES"), lectures, mentored))
		proveDomain(dean, dns, hub, "rowan.example", V{"allowSubdomains": true, "autoRoleID": student})
		end := w.In(120 * kithtest.OneDay)
		steps.SetAdmission(dean, hub, V{
			"roleRules":    []V{{"method": "DOMAIN", "emailPattern": "prof.*", "priority": 1, "roleID": faculty}},
			"cleanupRules": []V{{"method": "INVITE", "action": "RESTRICT", "atDate": end}},
		}).OK()
		archive := func(change V) {
			dean.Mutate("updateChallenge", "UpdateChallengeInput", kithtest.With(V{"id": lectures}, change), "{ id }").OK()
		}
		archive(V{"archiveAt": end})

		uma, professor, speaker := w.User("uma@cs.rowan.example"), w.User("prof.vik@rowan.example"), w.User("prof.wen@elm.example")
		uma.Join(hub).Is("it.roles.#.name", []string{"Student"})
		professor.Join(hub).Is("it.roles.#.name", []string{"Faculty"})
		reads(uma, hub, lectures, projects, mentored, other)
		reads(professor, hub, lectures, projects, mentored, other, lounge)

		code := steps.NewLink(dean, hub, V{"roleID": guest, "maxUses": 1, "note": "For your talks on robotics"})
		steps.PreviewLink(speaker, code).Is("it.note", "For your talks on robotics")
		steps.Redeem(speaker, code).OK().Is("it.membership.roles.#.name", []string{"Speaker"})
		steps.Redeem(w.User("friend@elm.example"), code).Fails("LINK_UNUSABLE")
		steps.SeatOf(speaker, hub).Is("community.it.restrictsAt", end)
		reads(speaker, hub, lectures, mentored)
		speaker.Community(lounge, "id").OK().Is("community", nil)
		steps.Post(speaker, lectures, "DISCUSSION", "Slides").OK()

		w.Advance(113 * kithtest.OneDay)
		w.RunChores()
		steps.Hears(speaker, 1, "turns read-only on 7 May 2030")
		steps.Hears(dean, 1, "turns read-only on 7 May 2030")
		speaker.Community(lectures, "archived").Is("community.archived", false)
		w.Advance(7 * kithtest.OneDay)
		speaker.Community(lectures, "archived").Is("community.archived", true)
		kithtest.Same(t, steps.Privileges(speaker, mentored), "READ")
		reads(speaker, hub, lectures, mentored)
		steps.Post(uma, hub, "DISCUSSION", "Holidays!").OK()

		steps.ExtendMembership(dean, hub, speaker.ID, w.In(30*kithtest.OneDay)).OK()
		steps.Post(speaker, mentored, "DISCUSSION", "One more month").OK()
		steps.Post(speaker, lectures, "DISCUSSION", "Encore").Fails("FORBIDDEN")
		archive(V{"archived": false})
		steps.Post(speaker, lectures, "DISCUSSION", "Encore").OK()
		w.Advance(30 * kithtest.OneDay)
		reads(speaker)
	})
}

func TestStoryOfAnAcceleratorAndItsInvestors(t *testing.T) {
	runWithDNS(t, func(_ *testing.T, w *kithtest.World, dns *dnstest.Server) {
		type V = kithtest.V
		director := w.User("yara@sprout.example")
		hub := director.Hub("sprout")
		common := director.Challenge(hub, "demo-day", false)
		startup, investor := steps.NewRole(director, hub, "Startup", 21, "Member"), steps.NewRole(director, hub, "Investor", 15, "Guest")
		rooms := map[string]string{}
		for _, name := range []string{"kelp", "moss"} {
			rooms[name] = director.Challenge(hub, name, true)
			proveDomain(director, dns, hub, name+".example", V{"autoRoleID": startup})
			proveDomain(director, dns, rooms[name], name+".example", V{"autoJoin": true})
		}
		steps.SetAdmission(director, hub, V{
			"combineMethod": "CUSTOM", "customLogic": "DOMAIN OR (INVITE AND EMAIL_LIST)", "emailList": V{"patterns": []string{"*@acorn-fund.example"}},
		}).OK()
		for name, room := range rooms {
			founder := w.User("founder@" + name + ".example")
			founder.Join(hub).Is("it.roles.#.name", []string{"Startup"})
			reads(founder, hub, common, room)
		}

		code := steps.NewLink(director, hub, V{"roleID": investor, "expiresAt": w.In(14 * kithtest.OneDay)})
		zed, late := w.User("zed@acorn-fund.example"), w.User("late@acorn-fund.example")
		zed.Join(hub).Fails("FORBIDDEN")
		steps.Redeem(w.User("zed@elm.example"), code).Fails("FORBIDDEN")
		steps.Redeem(zed, code).OK().Is("it.membership.roles.#.name", []string{"Investor"})
		reads(zed, hub)
		director.Bring(rooms["kelp"], zed, "Guest")
		reads(zed, hub, rooms["kelp"])
		zed.Community(hub, "children { nodes { id } }").Is("community.children.nodes.#.id", []string{rooms["kelp"]})
		zed.Join(rooms["moss"]).Fails("NOT_FOUND")
		w.Advance(14 * kithtest.OneDay)
		steps.Redeem(late, code).Fails("LINK_UNUSABLE")
	})
}

func TestTheDemoHasTheThreeStories(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		_, cast := fixture.DemoWorld(t, database)
		cast["uma"].Join(cast["uma"].Do(`{ hub(id: "rowan") { id } }`).Str("hub.id")).Is("it.roles.#.name", []string{"Student"})
		for who, want := range map[string][]string{
			"sol": {"Larch Engineering", "Footbridge", "Tunnel Survey", "Staff Room"},
			"kit": {"Larch Engineering", "Footbridge", "Tunnel Survey"},
			"uma": {"Rowan University", "Robotics Talks", "Student Projects", "Walking Robot"},
			"wen": {"Rowan University", "Robotics Talks", "Walking Robot"},
			"tom": {"Sprout Accelerator", "Pitch Night", "Kelp Foods"},
			"zed": {"Sprout Accelerator", "Kelp Foods"},
		} {
			readable := cast[who].Do(`{ whereCan(action: "READ") { nodes { displayName } } }`).Strs("whereCan.nodes.#.displayName")
			kithtest.Same(t, readable, append(want, "Makers' Commons", "Repair Café")...) // Those two are open to all.
		}
	})
}

func TestTheDemoHasATemporaryAdminAndAPausedWebhook(t *testing.T) {
	t.Parallel()
	w, cast := fixture.DemoWorld(t, kithtest.SQLiteFile(t))
	cast["yara"].Do(`{ hub(id: "sprout") { community { webhooks { nodes { state createdBy { nameID } } } } } }`).
		Is("hub.community.webhooks.nodes", []kithtest.V{
			{"state": "PAUSED", "createdBy": kithtest.V{"nameID": "tom"}},
			{"state": "PAUSED_BY_HAND", "createdBy": kithtest.V{"nameID": "yara"}},
		})

	const privileges, update = `{ hub(id: "larch") { authorization { myPrivileges } } }`, `hub.authorization.myPrivileges.#(=="UPDATE")#`
	cast["sol"].Do(privileges).Is(update, []string{"UPDATE"})
	w.Advance(14 * kithtest.OneDay)
	cast["sol"].Do(privileges).Is(update, []string{})
}
