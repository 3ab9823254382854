package roles

import (
	"maps"
	"slices"
	"strings"
)

// The reference evaluator says what the manual does, as plainly as it can, and
// shares no code with the server. People and places are small numbers, roles
// are names, and time is whole hours.

const (
	refPeople = 5
	refPlaces = 5
	// refOak is an organization. It can be named in a policy, like a place.
	refOak = refPlaces
	// refStranger is signed in, and nothing else.
	refStranger = refPeople
	refNever    = 1 << 30
)

// refPaths lead from the hub to itself, two challenges, and an opportunity in each.
var refPaths = [refPlaces][]int{{0}, {0, 1}, {0, 2}, {0, 1, 3}, {0, 2, 4}}

var (
	refPrivileges = strings.Fields(`READ CREATE UPDATE DELETE GRANT COMMUNITY_APPLY COMMUNITY_JOIN COMMUNITY_LEAVE COMMUNITY_INVITE
		MANAGE_ROLES SEND_MESSAGES MANAGE_MESSAGES`)
	refActions = append(slices.Clone(refPrivileges), "edit", "print")
)

type refPermission struct {
	deny      bool
	actions   []string
	scope     []int
	condition string
	// only is "here" or "below" in some permissions of built-in roles.
	only string
}

type refRole struct {
	position    int
	inherits    string
	permissions []refPermission
}

type refPolicy struct {
	place, ends     int
	users, memberOf []int
	roles           []string
	permissions     []refPermission
}

type refSeat struct{ person, place int }

type reference struct {
	private, archived [refPlaces]bool
	preferences       map[string]bool
	roles             map[string]refRole
	policies          map[string]refPolicy
	// seats have the hour at which each of their roles ends.
	seats  map[refSeat]map[string]int
	bans   map[refSeat]bool
	levels map[int]int
}

func newReference() *reference {
	allow := func(only, actions string) refPermission {
		return refPermission{only: only, actions: strings.Fields(actions)}
	}
	return &reference{
		preferences: map[string]bool{"MEMBERSHIP_APPLICATIONS_ALLOWED": true},
		policies:    map[string]refPolicy{}, seats: map[refSeat]map[string]int{}, bans: map[refSeat]bool{}, levels: map[int]int{},
		roles: map[string]refRole{
			"Guest":     {10, "", []refPermission{allow("here", "READ")}},
			"Member":    {20, "Guest", []refPermission{allow("below", "READ"), allow("here", "SEND_MESSAGES")}},
			"Moderator": {60, "Member", []refPermission{allow("", "CREATE GRANT COMMUNITY_INVITE MANAGE_MESSAGES SEND_MESSAGES"), allow("below", "UPDATE")}},
			"Admin":     {80, "Moderator", []refPermission{allow("", "UPDATE MANAGE_ROLES edit print"), allow("below", "DELETE")}},
			"Owner":     {100, "Admin", []refPermission{allow("here", "DELETE")}},
		},
	}
}

func (r *reference) clone() *reference {
	c := *r
	c.preferences, c.roles, c.policies = maps.Clone(r.preferences), maps.Clone(r.roles), maps.Clone(r.policies)
	c.seats, c.bans, c.levels = maps.Clone(r.seats), maps.Clone(r.bans), maps.Clone(r.levels)
	for seat, roles := range c.seats {
		c.seats[seat] = maps.Clone(roles)
	}
	return &c
}

type refQuestion struct {
	person, place, hour int
	// site is the one key of the environment, or missing if empty.
	site string
	// forCeiling makes every condition fail, and ignores archiving.
	forCeiling bool
}

// refConditions say whether each condition holds, and whether it can be worked out.
var refConditions = map[string]func(*reference, refQuestion) (holds, known bool){
	`environment.site == "office"`:            func(_ *reference, q refQuestion) (bool, bool) { return q.site == "office", q.site != "" },
	`variables.level > 1`:                     func(r *reference, q refQuestion) (bool, bool) { return r.levels[q.person] > 1, r.levels[q.person] != 0 },
	`now.getHours() % 2 == 0`:                 func(_ *reference, q refQuestion) (bool, bool) { return q.hour%2 == 0, true },
	`"Red" in user.roles`:                     func(r *reference, q refQuestion) (bool, bool) { return slices.Contains(r.rolesAbove(q), "Red"), true },
	`resource.properties.colour == "nothing"`: func(*reference, refQuestion) (bool, bool) { return false, false },
}

func (r *reference) rolesAt(person, place, hour int) (names []string) {
	seat, member := r.seats[refSeat{person, place}]
	for name, ends := range seat {
		if hour < ends {
			names = append(names, name)
		}
	}
	if member && names == nil {
		return []string{"Guest"}
	}
	return names
}

func (r *reference) rolesAbove(q refQuestion) (names []string) {
	for _, place := range refPaths[q.place] {
		names = append(names, r.rolesAt(q.person, place, q.hour)...)
	}
	return names
}

func (r *reference) position(q refQuestion) (highest int) {
	for _, name := range r.rolesAbove(q) {
		highest = max(highest, r.roles[name].position)
	}
	return highest
}

func (r *reference) member(person, place int) bool { return r.seats[refSeat{person, place}] != nil }

func (r *reference) inside(person int) bool {
	return slices.ContainsFunc([]int{0, 1, 2, 3, 4}, func(place int) bool { return r.member(person, place) })
}

func (r *reference) includesMember(role string) bool {
	return role == "Member" || role != "" && r.includesMember(r.roles[role].inherits)
}

func (p refPermission) names(action string) bool {
	return slices.Contains(p.actions, action) || slices.Contains(p.actions, "*")
}

// applies reports whether a permission, set or held at a place, bears on the question.
func (r *reference) applies(p refPermission, from int, entersPrivate bool, q refQuestion) bool {
	path := refPaths[q.place]
	if !slices.Contains(path, from) || p.only == "here" && from != q.place || p.only == "below" && from == q.place {
		return false
	}
	starts, reached := p.scope, false
	if starts == nil {
		starts = []int{from}
	}
	for _, start := range starts {
		if i := slices.Index(path, start); i >= slices.Index(path, from) {
			cut := slices.ContainsFunc(path[i+1:], func(place int) bool { return r.private[place] })
			reached = reached || !cut || entersPrivate || p.deny
		}
	}
	if !reached || p.condition == "" {
		return reached
	}
	if holds, known := refConditions[p.condition](r, q); known && !q.forCeiling {
		return holds
	}
	return p.deny
}

func (r *reference) fromRoles(q refQuestion) (found []refPermission) {
	for _, place := range refPaths[q.place] {
		for _, name := range r.rolesAt(q.person, place, q.hour) {
			all := slices.Clone(r.roles[name].permissions)
			for parent := r.roles[name].inherits; parent != ""; parent = r.roles[parent].inherits {
				all = append(all, slices.DeleteFunc(slices.Clone(r.roles[parent].permissions), func(p refPermission) bool { return p.deny })...)
			}
			outright := func(deny bool) bool {
				return slices.ContainsFunc(all, func(p refPermission) bool {
					return p.deny == deny && p.names("GRANT") && p.scope == nil && p.condition == ""
				})
			}
			for _, p := range all {
				if r.applies(p, place, !outright(true) && (outright(false) || p.names("GRANT")), q) {
					found = append(found, p)
				}
			}
		}
	}
	return found
}

func (r *reference) fromPolicies(q refQuestion) (found []refPermission) {
	for _, policy := range r.policies {
		bound := slices.Contains(policy.users, q.person) ||
			slices.ContainsFunc(policy.memberOf, func(place int) bool { return r.member(q.person, place) }) ||
			slices.ContainsFunc(policy.roles, func(role string) bool { return slices.Contains(r.rolesAbove(q), role) })
		for _, p := range policy.permissions {
			if !bound || q.hour >= policy.ends || !r.applies(p, policy.place, false, q) {
				continue
			}
			if !p.deny && !r.inside(q.person) {
				p.actions = slices.DeleteFunc(strings.Fields("READ COMMUNITY_APPLY COMMUNITY_JOIN edit print"), func(a string) bool { return !p.names(a) })
			}
			found = append(found, p)
		}
	}
	return found
}

func (r *reference) fromPreferences(q refQuestion) (found []refPermission) {
	inHub := slices.ContainsFunc(r.rolesAt(q.person, 0, q.hour), r.includesMember)
	add := func(preference, action string, bound bool) {
		if p := (refPermission{actions: []string{action}}); r.preferences[preference] && bound && r.applies(p, 0, false, q) {
			found = append(found, p)
		}
	}
	add("MEMBERSHIP_APPLICATIONS_ALLOWED", "COMMUNITY_APPLY", q.place == 0 || inHub)
	add("MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", "COMMUNITY_JOIN", q.place == 0 && r.member(q.person, refOak))
	add("MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", "COMMUNITY_JOIN", inHub)
	add("MEMBERSHIP_JOIN_FROM_ANYONE", "COMMUNITY_JOIN", q.place == 0)
	add("VISIBILITY_ANONYMOUS_READ_ACCESS", "READ", true)
	return found
}

// allowed lists, in the order of refActions, what a person may do.
func (r *reference) allowed(q refQuestion) []string {
	path := refPaths[q.place]
	if slices.ContainsFunc(path, func(place int) bool { return r.bans[refSeat{q.person, place}] }) {
		return nil
	}
	found := slices.Concat(r.fromRoles(q), r.fromPolicies(q), r.fromPreferences(q))
	says := func(deny bool, action string) bool {
		return slices.ContainsFunc(found, func(p refPermission) bool { return p.deny == deny && p.names(action) })
	}
	among := func(action, list string) bool { return slices.Contains(strings.Fields(list), action) }
	holds := func(action string) bool {
		return says(false, action) && !says(true, action) || action == "COMMUNITY_LEAVE" && r.member(q.person, q.place) ||
			q.place == 0 && r.position(q) == 100 && among(action, "READ UPDATE GRANT MANAGE_ROLES")
	}
	archived := !q.forCeiling && slices.ContainsFunc(path, func(place int) bool { return r.archived[place] })
	return slices.DeleteFunc(slices.Clone(refActions), func(action string) bool {
		brought := among(action, "COMMUNITY_JOIN COMMUNITY_LEAVE") && holds("GRANT") && !says(true, action)
		return !holds(action) && !brought || archived && !among(action, "READ UPDATE DELETE COMMUNITY_LEAVE")
	})
}

func (r *reference) can(q refQuestion, action string) bool {
	return slices.Contains(r.allowed(q), action)
}

// refQuestions asks about everyone, everywhere.
func refQuestions(hour int, site string) (all []refQuestion) {
	for person := range refPeople {
		for place := range refPlaces {
			all = append(all, refQuestion{person: person, place: place, hour: hour, site: site})
		}
	}
	return all
}
