package refusals

import "github.com/kith-server/kith/internal/dev/kithtest"

var providerArea = area{name: "provider", refusals: func(f *fortress) map[string]attempt {
	// The fortress has no provider. TestTheReasonFollowsTheProvidersLatestWord asks where there is a reason to hide.
	return map[string]attempt{
		"User.emailProblem": {query: kithtest.Query(`user(id: %q) { emailProblem }`, f.owner.ID), empty: "user.emailProblem"},
	}
}}
