package passes

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// The model is one person in one hub, as the manual tells it. It shares no code with Kith. Ends count hours.
type model struct {
	hour   int
	passes []*modelPass
	member bool
	// byPass says that the membership follows the passes. ownEnd is how long it lasts with none, and own has the same for each role.
	byPass bool
	ownEnd int
	own    map[string]int
	// Her company's directory gives her a pass as Patron while she is active and in a group that the hub follows.
	active, grouped, followed bool
}

type modelPass struct {
	id, role string
	end      int
}

const never = math.MaxInt

// passEnd is the last end among the passes that give a role, or with "" among all.
func (m *model) passEnd(role string) (end int) {
	if m.active && m.grouped && m.followed && (role == "" || role == "Patron") {
		return never
	}
	for _, p := range m.passes {
		if role == "" || p.role == role {
			end = max(end, p.end)
		}
	}
	return end
}

func (m *model) end() int { return max(m.ownEnd, m.passEnd("")) }

func (m *model) holds(role string) bool {
	return m.member && max(m.own[role], m.passEnd(role)) > m.hour
}

// cutRoles keeps a longer membership from prolonging the roles that were assigned.
func (m *model) cutRoles(end int) {
	for role := range m.own {
		m.own[role] = min(m.own[role], end)
	}
}

// follow is what happens after every step.
func (m *model) follow() {
	if m.member && !m.byPass && m.passEnd("") > m.ownEnd {
		m.byPass = true
		m.cutRoles(m.ownEnd)
	}
	if !m.member || m.end() <= m.hour {
		m.member, m.byPass, m.ownEnd, m.own = false, false, 0, map[string]int{}
	}
}

type modelRun struct {
	model
	*club
	start   time.Time
	replica *kithtest.World
	types   map[string]string
	company modelCompany
}

var modelRoles = rapid.SampledFrom([]string{"Patron", "Scribe"})

func TestRandomPassesAgreeWithTheModel(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		replica, runs := w.Replica(), 0
		rapid.Check(t, func(t *rapid.T) {
			runs++
			r := &modelRun{club: newClub(w, fixture.Peers{}, fmt.Sprint("run", runs)), start: w.Now(), replica: replica}
			r.hire(fmt.Sprint("company", runs))
			scribe := steps.NewRole(r.owner, r.hub, "Scribe", 25, "Member")
			r.types = map[string]string{"Patron": r.patrons(), "Scribe": steps.NewPassType(r.owner, r.hub, "Scribes", V{"roleID": scribe})}
			t.Repeat(map[string]func(*rapid.T){
				"": r.check, "issue": r.issueOne, "renew": r.renew, "revoke": r.revoke, "join": r.join, "join too": r.join, "leave": r.leave,
				"link": r.link, "assign": r.assign, "wait": r.wait, "spare type": r.spareType,
				"activate": r.activate, "regroup": r.regroup, "follow group": r.followGroup,
			})
		})
	})
}

func (r *modelRun) drawEnd(t *rapid.T) int {
	if hours := rapid.IntRange(0, 4).Draw(t, "hours"); hours > 0 {
		return r.hour + hours
	}
	return never
}

func (r *modelRun) timeOf(hour int) any {
	if hour == never {
		return nil
	}
	return r.start.Add(time.Duration(hour) * time.Hour).Format(time.RFC3339Nano)
}

func (r *modelRun) drawPass(t *rapid.T) *modelPass {
	if len(r.passes) == 0 {
		t.Skip("there is no pass")
	}
	return rapid.SampledFrom(r.passes).Draw(t, "pass")
}

func expect(t *rapid.T, result kithtest.Result, success bool) bool {
	if (result.Code() == "") != success {
		t.Fatalf("the model says %v, and Kith %s", success, result.Body)
	}
	return success
}

func (r *modelRun) issueOne(t *rapid.T) {
	p := &modelPass{role: modelRoles.Draw(t, "role"), end: r.drawEnd(t)}
	holder := rapid.SampledFrom([]string{r.ana.ID, r.ana.Email}).Draw(t, "holder")
	p.id = steps.IssuePass(r.owner, r.types[p.role], holder, r.timeOf(p.end)).Str("it.id")
	r.passes = append(r.passes, p)
}

func (r *modelRun) renew(t *rapid.T) {
	p := r.drawPass(t)
	p.end = r.drawEnd(t)
	expect(t, r.owner.Do(`mutation($id: ID!, $end: Time) { renewPasses(ids: [$id], expiresAt: $end) { id } }`, V{"id": p.id, "end": r.timeOf(p.end)}), true)
}

func (r *modelRun) revoke(t *rapid.T) {
	p := r.drawPass(t)
	p.end = 0
	expect(t, steps.RevokePass(r.owner, p.id), true)
}

func (r *modelRun) join(t *rapid.T) {
	if expect(t, r.ana.Join(r.hub), r.passEnd("") > r.hour) && !r.member {
		r.member, r.byPass = true, true
	}
}

func (r *modelRun) leave(t *rapid.T) {
	expect(t, r.ana.Leave(r.hub), r.member)
	r.member = false
}

func (r *modelRun) link(t *rapid.T) {
	end, terms := r.drawEnd(t), V{"roleID": r.owner.Role(r.hub, "Guest")}
	if len(r.own) > 0 {
		t.Skip("a role of their own may leave the link nothing to add")
	}
	if end != never {
		terms["membershipSeconds"] = (end - r.hour) * 3600
	}
	expect(t, steps.Redeem(r.ana, steps.NewLink(r.owner, r.hub, terms)), true)
	r.member, r.ownEnd = true, max(r.ownEnd, end)
	r.byPass = r.byPass && end != never
}

func (r *modelRun) assign(t *rapid.T) {
	role, end := modelRoles.Draw(t, "role"), r.drawEnd(t)
	if expect(t, steps.AssignUntil(r.owner, r.hub, r.ana.ID, r.owner.Role(r.hub, role), r.timeOf(end)), r.member) {
		r.own[role] = end
	}
}

func (r *modelRun) wait(t *rapid.T) {
	r.hour++
	r.Advance(time.Hour)
	if rapid.Bool().Draw(t, "chores") {
		r.RunChores()
	}
}

// spareType changes nobody's access.
func (r *modelRun) spareType(t *rapid.T) {
	id := steps.NewPassType(r.owner, r.hub, "Spare")
	expect(t, r.owner.Do(kithtest.Mutation(`updatePassType(id: %[1]q, input: {closed: true}) { id } deletePassType(id: %[1]q)`, id)), true)
}

func (r *modelRun) check(t *rapid.T) {
	r.follow()
	for _, ana := range []*actor{r.ana, r.ana.On(r.replica)} {
		got := ana.Community(r.hub, "authorization { myPrivileges } myMembership { expiresAt roles { name } }")
		seat := got.Get("community.myMembership")
		if seat.IsObject() != r.member || r.member && seat.Get("expiresAt").Value() != r.timeOf(r.end()) ||
			strings.Contains(got.Body, "COMMUNITY_JOIN") != (r.passEnd("") > r.hour) ||
			strings.Contains(got.Body, "Patron") != r.holds("Patron") || strings.Contains(got.Body, "Scribe") != r.holds("Scribe") {
			t.Fatalf("at hour %d the model has member %v until %v, own roles %v, and Kith %s", r.hour, r.member, r.timeOf(r.end()), r.own, got.Body)
		}
	}
}
