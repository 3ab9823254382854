package condition

import (
	"maps"
	"time"

	"cel.dev/cel-go/cel"
)

// Input is what a condition sees, each field under its lower-case name.
//
// The maps hold JSON values, and a nil map is empty. Numbers compare by value,
// whether they are float64, json.Number or int64. Subject, Resource and Action
// always appear to have a "properties" map.
type Input struct {
	User                      User
	Variables, Environment    map[string]any
	Subject, Resource, Action map[string]any
	Now                       time.Time
}

// User is the person a condition is asked about.
type User struct {
	ID         string   `cel:"id"`
	NameID     string   `cel:"nameID"`
	Email      string   `cel:"email"`
	ExternalID string   `cel:"externalID"`
	Roles      []string `cel:"roles"`
	External   bool     `cel:"external"`
}

// activation converts only the names that a condition reads.
type activation struct {
	in    *Input
	meter *meter
	// userOnly leaves every other name unknown.
	userOnly bool
}

func (activation) Parent() cel.Activation { return nil }

func (a activation) ResolveName(name string) (any, bool) {
	switch {
	case name == meterName:
		return a.meter, true
	case name == "user":
		return &a.in.User, true
	case a.userOnly:
		return nil, false
	}
	switch name {
	case "variables":
		return a.in.Variables, true
	case "environment":
		return a.in.Environment, true
	case "subject":
		return withProperties(a.in.Subject), true
	case "resource":
		return withProperties(a.in.Resource), true
	case "action":
		return withProperties(a.in.Action), true
	case "now":
		return a.in.Now.UTC(), true
	}
	return nil, false
}

func withProperties(entity map[string]any) map[string]any {
	if entity["properties"] != nil {
		return entity
	}
	filled := make(map[string]any, len(entity)+1)
	maps.Copy(filled, entity)
	filled["properties"] = map[string]any{}
	return filled
}
