package roles

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A policyRun is one random hub, kept in step with the reference.
type policyRun struct {
	*reference
	world   *kithtest.World
	people  [refPeople]*kithtest.Actor
	places  [refPlaces + 1]string
	roleIDs map[string]string
}

func TestRandomRolesAndPoliciesAgreeWithTheReference(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		var people [refPeople]*kithtest.Actor
		for i := range people {
			people[i] = w.User(fmt.Sprint("person", i))
		}
		runs := 0
		rapid.Check(t, func(t *rapid.T) {
			runs++
			r := &policyRun{reference: newReference(), world: w, people: people, roleIDs: map[string]string{}}
			r.plant(t, runs)
			t.Repeat(r.steps())
			r.reorder(t)
		})
	})
}

func (r *policyRun) hour() int { return int(r.world.Now().Sub(kithtest.Start).Hours()) }

func refEnvironment(site string) kithtest.V {
	if site == "" {
		return kithtest.V{}
	}
	return kithtest.V{"site": site}
}

var refSites = []string{"", "office", "home"}

// agree asks in all seven ways. userContext answers for every action, and the
// others for one that is drawn.
func (r *policyRun) agree(t *rapid.T) {
	action, site := rapid.SampledFrom(refActions).Draw(t, "action"), rapid.SampledFrom(refSites).Draw(t, "site")
	questions, environment := refQuestions(r.hour(), site), refEnvironment(site)
	var fields strings.Builder
	var evaluations []kithtest.V
	for i, q := range questions {
		person, place := r.people[q.person].ID, r.places[q.place]
		about := fmt.Sprintf("communityID: %q, user: %q, environment: $e", place, person)
		fmt.Fprintf(&fields, `context%d: userContext(%s) { permittedActions } check%[1]d: checkPermission(input: {%[2]s, action: $a})
			explain%[1]d: explainPermission(input: {%[2]s, action: $a}) { allowed reasons { effect } }`, i, about)
		if q.person == 0 {
			fmt.Fprintf(&fields, "who%d: whoCan(communityID: %q, action: $a, environment: $e) { nodes { id } }", q.place, place)
		}
		if q.place == 0 {
			fmt.Fprintf(&fields, "where%d: whereCan(hubID: %q, user: %q, action: $a, environment: $e) { nodes { id } }", q.person, place, person)
		}
		evaluations = append(evaluations, kithtest.V{"subject": kithtest.V{"type": "user", "id": person}, "resource": kithtest.V{"type": "community", "id": place}})
	}
	admin := r.world.Admin()
	answer := admin.Do("query($a: String!, $e: JSON) {"+fields.String()+"}", kithtest.V{"a": action, "e": environment}).OK().Get("@this").Map()
	if len(answer) == 0 {
		t.Fatal("there is no answer")
	}
	body, _ := json.Marshal(kithtest.V{"action": kithtest.V{"name": action}, "context": environment, "evaluations": evaluations})
	var gateway struct{ Evaluations []struct{ Decision bool } }
	reply := steps.PostJSON(admin, "/authzen/"+r.places[0]+"/access/v1/evaluations", string(body)).Body
	if err := json.Unmarshal([]byte(reply), &gateway); err != nil || len(gateway.Evaluations) != len(questions) {
		t.Fatalf("AuthZEN answered %s", reply)
	}
	for i, q := range questions {
		at := func(field string, n int, path string) string { return answer[fmt.Sprint(field, n)].Get(path).Raw }
		if got, want := refKnown(at("context", i, "permittedActions")), r.allowed(q); !slices.Equal(got, want) {
			t.Fatalf("%+v: userContext gives %v, and the reference %v", q, got, want)
		}
		ways := map[string]bool{
			"checkPermission": at("check", i, "@this") == "true", "AuthZEN": gateway.Evaluations[i].Decision,
			"explainPermission": at("explain", i, "allowed") == "true", "the first reason": at("explain", i, "reasons.0.effect") == `"ALLOW"`,
			"whereCan": strings.Contains(at("where", q.person, "nodes"), r.places[q.place]),
		}
		// whoCan may leave out an outsider who is allowed just as any stranger is.
		listed := strings.Contains(at("who", q.place, "nodes"), r.people[q.person].ID)
		if listed || r.inside(q.person) || !r.can(refQuestion{person: refStranger, place: q.place}, action) {
			ways["whoCan"] = listed
		}
		for way, got := range ways {
			if got != r.can(q, action) {
				t.Fatalf("%+v: %s gives %t for %s", q, way, got, action)
			}
		}
	}
	r.agreeOnOwnPrivileges(t, rapid.IntRange(0, refPeople-1).Draw(t, "viewer"))
}

func (r *policyRun) agreeOnOwnPrivileges(t *rapid.T, person int) {
	var fields strings.Builder
	for place := range refPlaces {
		fmt.Fprintf(&fields, "at%d: community(id: %q) { authorization { myPrivileges myActions } }", place, r.places[place])
	}
	answer := r.people[person].Do("{" + fields.String() + "}").OK()
	for place := range refPlaces {
		want := r.allowed(refQuestion{person: person, place: place, hour: r.hour()})
		privileges := slices.DeleteFunc(slices.Clone(want), func(action string) bool { return !slices.Contains(refPrivileges, action) })
		got := answer.Get(fmt.Sprintf("at%d.authorization", place))
		// A place where they hold only an application's actions stays hidden.
		if !slices.Equal(refKnown(got.Get("myPrivileges").Raw), privileges) || got.Exists() && !slices.Equal(refKnown(got.Get("myActions").Raw), want) {
			t.Fatalf("person %d in place %d is told %s, and the reference gives %v", person, place, got.Raw, want)
		}
	}
}

// refKnown returns those of refActions that are in a JSON list.
func refKnown(list string) []string {
	return slices.DeleteFunc(slices.Clone(refActions), func(action string) bool { return !strings.Contains(list, `"`+action+`"`) })
}

// foretold holds a preview to the difference that the change has since made.
func (r *policyRun) foretold(t *rapid.T, preview kithtest.Result, before *reference, site string) {
	const anyone = "anyone"
	told := map[string]bool{}
	for _, change := range preview.OK().Get("it").Array() {
		what := fmt.Sprint(change.Get("community.id"), " ", change.Get("action"), " ", change.Get("gained"))
		told[what+anyone] = change.Get("audience").String() != ""
		for _, id := range change.Get("contributors.nodes.#.id").Array() {
			told[what+id.String()] = true
		}
	}
	for _, q := range refQuestions(r.hour(), site) {
		had, has := before.allowed(q), r.allowed(q)
		for _, action := range refActions {
			for _, gained := range []bool{true, false} {
				what := fmt.Sprint(r.places[q.place], " ", action, " ", gained)
				happened := slices.Contains(had, action) != gained && slices.Contains(has, action) == gained
				if listed := told[what+r.people[q.person].ID]; listed != happened && (listed || r.inside(q.person) || !told[what+anyone]) {
					t.Fatalf("%+v: %s gained=%t happened=%t, but the preview was %s", q, action, gained, happened, preview.Body)
				}
			}
		}
	}
}

// underTheCeiling holds a change that the server accepted to the ceiling, now
// and in the hours to come. What a preference gives, the hub's admins gave.
func (r *policyRun) underTheCeiling(t *rapid.T, by int, before *reference) {
	now := r.hour()
	owns := func(hour int) bool { return before.position(refQuestion{person: by, hour: hour}) == 100 }
	was, is := before.clone(), r.clone()
	was.preferences, is.preferences = nil, nil
	for hour := now; hour <= now+refLongest; hour++ {
		if owns(hour) {
			continue
		}
		for _, q := range slices.Concat(refQuestions(hour, "office"), refQuestions(hour, "home")) {
			giver := refQuestion{person: by, place: q.place, hour: now, forCeiling: true}
			giverThen := refQuestion{person: by, place: q.place, hour: hour, forCeiling: true}
			// A member with no role left is a Guest, whoever caused that.
			if position := is.position(q); position > max(was.position(q), 10) && (q.person == by || position > before.position(giver)) {
				t.Fatalf("person %d raised %+v to position %d", by, q, position)
			}
			had := was.allowed(q)
			for _, action := range is.allowed(q) {
				if slices.Contains(had, action) {
					continue
				}
				unheld, outlasts := !owns(now) && !before.can(giver, action), slices.Contains(powers, action) && !before.can(giverThen, action)
				if unheld || outlasts || q.person == by && !before.can(q, action) {
					t.Fatalf("person %d handed %s to %+v", by, action, q)
				}
			}
		}
	}
}

// losesAPower reports whether someone who holds a power somewhere now, or is an Owner, no longer does at a later hour.
func (r *reference) losesAPower(person, now, later int) bool {
	return slices.ContainsFunc(refQuestions(now, ""), func(q refQuestion) bool {
		q.person, q.forCeiling = person, true
		then := q
		then.hour = later
		return r.position(q) == 100 && r.position(then) < 100 ||
			slices.ContainsFunc(powers, func(power string) bool { return r.can(q, power) && !r.can(then, power) })
	})
}
