package roles

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/tidwall/gjson"
	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// refLongest is the most hours that anything temporary lasts.
const refLongest = 3

var (
	refCustomRoles = []string{"Red", "Green", "Blue"}
	refPerson      = rapid.IntRange(0, refPeople-1)
	refPlace       = rapid.IntRange(0, refPlaces-1)
	// The platform admin is -1. Person 1 starts as an Admin, and person 2 as a Steward.
	refCaller = rapid.SampledFrom([]int{1, 2, 1, 2, -1, 0, 3})
)

func oneIn(t *rapid.T, n int, label string) bool {
	return rapid.Uint64().Draw(t, label)%uint64(n) == uint64(n-1)
}

var refPermissions = rapid.SliceOfN(rapid.Custom(func(t *rapid.T) refPermission {
	actions := rapid.SampledFrom(slices.Concat([]string{"edit", "print", "GRANT", "*"}, refPrivileges))
	p := refPermission{deny: oneIn(t, 3, "deny"), actions: rapid.SliceOfN(actions, 1, 3).Draw(t, "actions")}
	if oneIn(t, 3, "scoped") {
		p.scope = rapid.SliceOfN(refPlace, 1, 2).Draw(t, "scope")
	}
	if oneIn(t, 3, "conditional") {
		p.condition = rapid.SampledFrom(slices.Sorted(maps.Keys(refConditions))).Draw(t, "condition")
	}
	return p
}), 0, 3)

func idsOf[K any](keys []K, id func(K) string) []string {
	ids := []string{}
	for _, key := range keys {
		ids = append(ids, id(key))
	}
	return ids
}

func (r *policyRun) placeID(place int) string { return r.places[place] }

func (r *policyRun) inputs(permissions []refPermission) []kithtest.V {
	inputs := []kithtest.V{}
	for _, p := range permissions {
		input := kithtest.When(p.condition, kithtest.Allow(p.actions...))
		if p.deny {
			input["effect"] = "DENY"
		}
		if p.scope != nil {
			kithtest.Within(input, idsOf(p.scope, r.placeID)...)
		}
		inputs = append(inputs, input)
	}
	return inputs
}

func (r *policyRun) expiry(ends int) any {
	if ends == refNever {
		return nil
	}
	return kithtest.Start.Add(time.Duration(ends) * time.Hour)
}

// endGiven reads the end that a result shows. It is the one asked for, or sooner
// if the giver has something that ends.
func (r *policyRun) endGiven(t *rapid.T, by *kithtest.Actor, asked int, shown gjson.Result) int {
	given := refNever
	if shown.Type != gjson.Null {
		given = int(shown.Time().Sub(kithtest.Start).Hours())
	}
	person := slices.Index(r.people[:], by)
	if given > asked || given < asked && (person < 0 || !r.losesAPower(person, r.hour(), given)) {
		t.Fatalf("an end at hour %d was asked for, and %s was given", asked, shown.Raw)
	}
	return given
}

func (r *policyRun) drawEnd(t *rapid.T) int {
	if oneIn(t, 3, "temporary") {
		return r.hour() + rapid.IntRange(1, refLongest).Draw(t, "hours")
	}
	return refNever
}

func (r *policyRun) drawRole(t *rapid.T) string {
	names := slices.Concat(refCustomRoles, strings.Fields("Member Guest Steward Moderator Admin Owner"))
	return rapid.SampledFrom(slices.DeleteFunc(names, func(name string) bool { return r.roleIDs[name] == "" })).Draw(t, "role")
}

func (r *policyRun) drawSeat(t *rapid.T) refSeat {
	var seats []refSeat
	for _, q := range refQuestions(0, "") {
		if r.member(q.person, q.place) {
			seats = append(seats, refSeat{q.person, q.place})
		}
	}
	return rapid.SampledFrom(rapid.Permutation(seats).Draw(t, "seats")).Draw(t, "seat")
}

// plant makes the tree, its first roles and policies, and its members.
func (r *policyRun) plant(t *rapid.T, n int) {
	owner, admin := r.people[0], r.world.Admin()
	r.places[0], r.places[refOak] = owner.Hub(fmt.Sprint("hub-", n)), owner.Organization(fmt.Sprint("oak-", n))
	r.seats[refSeat{0, 0}], r.seats[refSeat{0, refOak}] = map[string]int{"Owner": refNever}, map[string]int{}
	for place, create := range []func(string, string, bool) string{1: owner.Challenge, 2: owner.Challenge, 3: owner.Opportunity, 4: owner.Opportunity} {
		path := refPaths[place]
		if place > 0 {
			r.private[place] = oneIn(t, 3, "private")
			r.places[place] = create(r.places[path[len(path)-2]], fmt.Sprint("place-", place), r.private[place])
		}
	}
	// Steward can manage, with little else. Lists of actions have only those that some role names.
	r.roles["Steward"] = refRole{50, "Member", append(refPermissions.Draw(t, "steward"), refPermission{actions: strings.Fields("MANAGE_ROLES UPDATE GRANT edit")})}
	steps.CreateRole(owner, r.places[0], "Steward", 50, "Member", r.inputs(r.roles["Steward"].permissions)...).OK()
	steps.CreateRole(owner, r.places[0], "Names", 99, "", kithtest.Allow("edit", "print")).OK()
	for _, role := range owner.Community(r.places[0], "roles { id name }").OK().Get("community.roles").Array() {
		r.roleIDs[role.Get("name").String()] = role.Get("id").String()
	}
	for _, name := range refCustomRoles[:2] {
		r.createRole(t, admin, name)
	}
	enrol := func(seat refSeat, role string) {
		steps.AssignMember(admin, kithtest.V{"communityID": r.places[seat.place], "contributorID": r.people[seat.person].ID, "roleID": r.roleIDs[role]}).OK()
		r.seats[seat] = map[string]int{role: refNever}
	}
	for person, role := range []string{1: "Admin", 2: "Steward"} {
		if person > 0 {
			enrol(refSeat{person, 0}, "Member")
			r.assign(t, admin, refSeat{person, 0}, role)
		}
	}
	for range 4 {
		if seat, role := (refSeat{4 - refPerson.Draw(t, "person"), refPlace.Draw(t, "place")}), r.drawRole(t); r.seats[seat] == nil && role != "Owner" {
			enrol(seat, role)
		}
	}
	person := rapid.IntRange(1, refPeople-1).Draw(t, "at Oak")
	steps.AssignMember(admin, kithtest.V{"communityID": r.places[refOak], "contributorID": r.people[person].ID}).OK()
	r.seats[refSeat{person, refOak}] = map[string]int{}
	r.createPolicy(t, admin)
	r.createPolicy(t, admin)
}

// steps are tried by anyone, and the reference follows those that the server accepts.
func (r *policyRun) steps() map[string]func(*rapid.T) {
	actions := map[string]func(*rapid.T){"": r.agree, "circumstances": r.changeCircumstances, "prefer": r.prefer}
	for name, step := range map[string]func(*rapid.T, *kithtest.Actor){
		"role": r.changeRole, "permissions": r.changePermissions, "remove": r.removeRole, "create policy": r.createPolicy, "policy": r.changePolicy,
		"assign": func(t *rapid.T, by *kithtest.Actor) { r.assign(t, by, r.drawSeat(t), r.drawRole(t)) },
	} {
		actions[name] = func(t *rapid.T) {
			by, before := refCaller.Draw(t, "caller"), r.clone()
			if by < 0 {
				step(t, r.world.Admin())
				return
			}
			step(t, r.people[by])
			r.underTheCeiling(t, by, before)
		}
	}
	return actions
}

// accepted tells success from a refusal that a well-formed call may meet.
func accepted(t *rapid.T, by *kithtest.Actor, result kithtest.Result) bool {
	t.Log(result.Body)
	code := result.Code()
	if code != "" && code != "BAD_USER_INPUT" && code != "LAST_OWNER" && (by.Admin || code != "FORBIDDEN" && code != "NOT_FOUND") {
		t.Fatalf("unexpected %s", result.Body)
	}
	return code == ""
}

func (r *policyRun) drawRank(t *rapid.T) (role refRole, input kithtest.V) {
	role.position = rapid.SampledFrom([]int{30, 5, 49, 70, 90}).Draw(t, "position")
	if oneIn(t, 2, "inherits") {
		role.inherits = r.drawRole(t)
		return role, kithtest.V{"position": role.position, "inheritsID": r.roleIDs[role.inherits]}
	}
	return role, kithtest.V{"position": role.position}
}

func (r *policyRun) createRole(t *rapid.T, by *kithtest.Actor, name string) {
	role, input := r.drawRank(t)
	role.permissions = refPermissions.Draw(t, "permissions")
	maps.Copy(input, kithtest.V{"communityID": r.places[0], "name": name, "permissions": r.inputs(role.permissions)})
	if result := by.Mutate("createRole", "CreateRoleInput", input, "{ id }"); accepted(t, by, result) {
		r.roles[name], r.roleIDs[name] = role, result.Str("it.id")
	}
}

func (r *policyRun) changeRole(t *rapid.T, by *kithtest.Actor) {
	name := rapid.SampledFrom(refCustomRoles).Draw(t, "name")
	switch {
	case r.roleIDs[name] == "":
		r.createRole(t, by, name)
	case !oneIn(t, 3, "delete"):
		role, input := r.drawRank(t)
		input["id"], input["clearInherits"], role.permissions = r.roleIDs[name], role.inherits == "", r.roles[name].permissions
		if accepted(t, by, by.Mutate("updateRole", "UpdateRoleInput", input, "{ id }")) {
			r.roles[name] = role
		}
	case accepted(t, by, steps.DeleteRole(by, r.roleIDs[name])):
		for seat, roles := range r.seats {
			if slices.Equal(r.rolesAt(seat.person, seat.place, r.hour()), []string{name}) {
				roles["Guest"] = refNever
			}
			delete(roles, name)
		}
		delete(r.roles, name)
		delete(r.roleIDs, name)
	}
}

func (r *policyRun) changePermissions(t *rapid.T, by *kithtest.Actor) {
	name, site := rapid.SampledFrom(append(refCustomRoles[:3:3], "Steward")).Draw(t, "name"), rapid.SampledFrom(refSites).Draw(t, "site")
	role, exists := r.roles[name]
	if !exists {
		r.createRole(t, by, name)
		return
	}
	kept := role.permissions[rapid.IntRange(0, len(role.permissions)).Draw(t, "dropped"):]
	role.permissions = slices.Concat(refPermissions.Draw(t, "permissions"), kept)
	preview := r.world.Admin().Do(`query($id: ID!, $p: [PermissionInput!]!, $e: JSON) { it: previewPermissions(roleID: $id, permissions: $p, environment: $e) {
		community { id } action gained audience contributors { nodes { id } } } }`,
		kithtest.V{"id": r.roleIDs[name], "p": r.inputs(role.permissions), "e": refEnvironment(site)})
	before := r.clone()
	if accepted(t, by, steps.SetPermissions(by, r.roleIDs[name], r.inputs(role.permissions)...)) {
		r.roles[name] = role
		r.foretold(t, preview, before, site)
	}
}

func (r *policyRun) assign(t *rapid.T, by *kithtest.Actor, seat refSeat, role string) {
	ends := r.drawEnd(t)
	if result := steps.AssignUntil(by, r.places[seat.place], r.people[seat.person].ID, r.roleIDs[role], r.expiry(ends)); accepted(t, by, result) {
		r.seats[seat][role] = r.endGiven(t, by, ends, steps.EndOfRole(result, r.roleIDs[role]))
	}
}

func (r *policyRun) removeRole(t *rapid.T, by *kithtest.Actor) {
	seat := r.drawSeat(t)
	roles, held := r.seats[seat], slices.Sorted(slices.Values(r.rolesAt(seat.person, seat.place, r.hour())))
	name := rapid.SampledFrom(held).Draw(t, "role")
	input := kithtest.V{"communityID": r.places[seat.place], "contributorID": r.people[seat.person].ID, "roleID": r.roleIDs[name]}
	result := by.Mutate("removeRole", "MemberRoleInput", input, steps.HeldRoles)
	if !accepted(t, by, result) || roles[name] <= r.hour() {
		return
	}
	if len(held) == 1 {
		left := "Guest"
		if r.includesMember(name) && r.roles[name].position >= 20 {
			left = "Member"
		}
		ends := refNever
		if by == r.people[seat.person] {
			ends = roles[name]
		}
		roles[left] = r.endGiven(t, by, ends, steps.EndOfRole(result, r.roleIDs[left]))
	}
	delete(roles, name)
}

func (r *policyRun) drawPolicy(t *rapid.T, place int) refPolicy {
	policy := refPolicy{place: place, ends: r.drawEnd(t), permissions: refPermissions.Draw(t, "permissions")}
	switch rapid.IntRange(0, 2).Draw(t, "binding") {
	case 0:
		policy.users = []int{4 - refPerson.Draw(t, "user"), 4 - refPerson.Draw(t, "user")}
	case 1:
		policy.roles = []string{r.drawRole(t)}
	default:
		policy.memberOf = []int{rapid.SampledFrom([]int{refOak, 0, 1, 4}).Draw(t, "member of")}
	}
	return policy
}

func (r *policyRun) terms(policy refPolicy) kithtest.V {
	return kithtest.V{
		"permissions": r.inputs(policy.permissions), "expiresAt": r.expiry(policy.ends), "memberOf": idsOf(policy.memberOf, r.placeID),
		"userIDs": idsOf(policy.users, func(person int) string { return r.people[person].ID }),
		"roleIDs": idsOf(policy.roles, func(name string) string { return r.roleIDs[name] }),
	}
}

func (r *policyRun) createPolicy(t *rapid.T, by *kithtest.Actor) {
	policy := r.drawPolicy(t, refPlace.Draw(t, "place"))
	if result := steps.CreatePolicy(by, r.places[policy.place], r.terms(policy)); accepted(t, by, result) {
		policy.ends = r.endGiven(t, by, policy.ends, result.Get("it.expiresAt"))
		r.policies[result.Str("it.id")] = policy
	}
}

func (r *policyRun) changePolicy(t *rapid.T, by *kithtest.Actor) {
	if len(r.policies) == 0 {
		r.createPolicy(t, by)
		return
	}
	id := slices.Sorted(maps.Keys(r.policies))[rapid.IntRange(0, len(r.policies)-1).Draw(t, "policy")]
	policy := r.policies[id]
	switch other := r.drawPolicy(t, policy.place); rapid.IntRange(0, 3).Draw(t, "part") {
	case 0:
		policy.users, policy.roles, policy.memberOf = other.users, other.roles, other.memberOf
	case 1:
		policy.permissions = other.permissions
	case 2:
		policy.ends = other.ends
	default:
		if accepted(t, by, steps.DeletePolicy(by, id)) {
			delete(r.policies, id)
		}
		return
	}
	input := r.terms(policy)
	input["id"], input["clearExpiry"] = id, policy.ends == refNever
	if result := steps.UpdatePolicy(by, input); accepted(t, by, result) {
		policy.ends = r.endGiven(t, by, policy.ends, result.Get("it.expiresAt"))
		r.policies[id] = policy
	}
}

func (r *policyRun) prefer(t *rapid.T) {
	name := rapid.SampledFrom(strings.Fields(`MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES MEMBERSHIP_JOIN_FROM_ORGANIZATIONS
		MEMBERSHIP_APPLICATIONS_ALLOWED MEMBERSHIP_JOIN_FROM_ANYONE VISIBILITY_ANONYMOUS_READ_ACCESS`)).Draw(t, "preference")
	before, admin := r.clone(), r.world.Admin()
	r.preferences[name] = !r.preferences[name]
	var value any = r.preferences[name]
	if name == "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS" {
		value = []string{}
		if r.preferences[name] {
			value = r.places[refOak:]
		}
	}
	preview := steps.PreviewPreference(admin, r.places[0], name, value)
	admin.Prefer(r.places[0], name, value).OK()
	r.foretold(t, preview, before, "")
}

// changeCircumstances passes an hour, sets a variable, archives, or bans.
func (r *policyRun) changeCircumstances(t *rapid.T) {
	admin, seat := r.world.Admin(), refSeat{4 - refPerson.Draw(t, "person"), refPlace.Draw(t, "place")}
	switch kind := rapid.Uint64().Draw(t, "kind") % 5; {
	case kind == 1 && r.member(seat.person, 0):
		r.levels[seat.person] = 2 - r.levels[seat.person]/2
		steps.SetVariables(admin, r.places[0], r.people[seat.person].ID, kithtest.V{"level": r.levels[seat.person]}).OK()
	case kind == 2:
		r.archived[1] = !r.archived[1]
		admin.Mutate("updateChallenge", "UpdateChallengeInput", kithtest.V{"id": r.places[1], "archived": r.archived[1]}, "{ id }").OK()
	case kind == 3 && seat.person > 0 && seat.place > 0:
		steps.Ban(admin, r.places[seat.place], r.people[seat.person].ID).OK()
		r.bans[seat] = true
		maps.DeleteFunc(r.seats, func(s refSeat, _ map[string]int) bool {
			return s.person == seat.person && s.place != refOak && slices.Contains(refPaths[s.place], seat.place)
		})
	default:
		r.world.Advance(time.Hour)
		maps.DeleteFunc(r.policies, func(_ string, policy refPolicy) bool { return policy.ends <= r.hour() })
	}
}

// reorder saves every rule again in another order, and leaves the reference as it is.
func (r *policyRun) reorder(t *rapid.T) {
	admin := r.world.Admin()
	for _, name := range append(refCustomRoles[:3:3], "Steward") {
		if role, exists := r.roles[name]; exists {
			steps.SetPermissions(admin, r.roleIDs[name], r.inputs(rapid.Permutation(role.permissions).Draw(t, "order"))...).OK()
		}
	}
	for _, id := range slices.Backward(slices.Sorted(maps.Keys(r.policies))) {
		policy := r.policies[id]
		policy.permissions = rapid.Permutation(policy.permissions).Draw(t, "order")
		steps.DeletePolicy(admin, id).OK()
		steps.CreatePolicy(admin, r.places[policy.place], r.terms(policy)).OK()
	}
	r.agree(t)
}
