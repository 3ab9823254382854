package condition

import (
	"slices"
	"strings"
	"testing"
)

func mustCompile(t *testing.T, source string) *Program {
	t.Helper()
	program, err := Compile(source)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return program
}

func TestWhichRolesAConditionReads(t *testing.T) {
	const all = "Finance Fin Audit Member"
	for source, want := range map[string]string{
		`"Finance" in user.roles`:                                      "Finance",
		`!("Finance" in user.roles) || "Audit" in user.roles`:          "Finance Audit",
		`"Fin" + "ance" in user.roles`:                                 "Finance",
		`"\x46inance" in user . roles`:                                 "Finance",
		`user.roles.exists(r, r.startsWith("Fin"))`:                    "Finance Fin",
		`user.roles.exists(r, r != "Member")`:                          "Finance Fin Audit",
		`user.roles.exists(r, r == "Audit" && variables.on)`:           "Audit",
		`["Fin", "Audit"].exists(r, r in user.roles)`:                  "Fin Audit",
		`variables.roles == "Finance" // Audit in user.roles`:          "",
		`user.email == "Member@roles.example"`:                         "",
		`variables.wanted in user.roles`:                               all,
		`user.nameID in user.roles`:                                    all,
		`size(user.roles) > 1`:                                         all,
		`user.roles.all(r, r == "Audit")`:                              all,
		`["Fin", "Audit"].all(r, r in user.roles)`:                     all,
		`user.roles.exists(r, r == "Fin" && "Audit" in user.roles)`:    all,
		`user.?roles.hasValue()`:                                       all,
		`[user].exists(u, "Audit" in u.roles)`:                         all,
		`user.roles in [["Fin", "Audit"]]`:                             all,
		`variables.teams.exists(t, user.roles.exists(r, r == t.role))`: all,
	} {
		program := mustCompile(t, source)
		got := slices.DeleteFunc(strings.Fields(all), func(role string) bool { return !aboutNobody(t).ReadsRole(program, role) })
		if strings.Join(got, " ") != want {
			t.Errorf("%s reads %v, want %s", source, got, want)
		}
	}
}

func TestWhichFieldsAConditionReads(t *testing.T) {
	for _, c := range []struct {
		source                       string
		external, lead, onlyIdentity bool
	}{
		{source: `user.external`, external: true, onlyIdentity: true},
		{source: "user. // a comment\n external", external: true, onlyIdentity: true},
		{source: `user.?external.orValue(false)`, external: true, onlyIdentity: true},
		{source: `dyn(user)["exter" + "nal"]`, external: true},
		{source: `user.externalID == "a.external"`, onlyIdentity: true},
		{source: `resource.properties.external`},
		{source: `user.external && "Lead" in user.roles`, external: true},
		{source: `variables.lead`, lead: true},
		{source: `has(variables.lead)`, lead: true},
		{source: `variables[?"lead"].orValue(false)`, lead: true},
		{source: `"lead" in variables`, lead: true},
		{source: `variables[user.nameID]`, lead: true},
		{source: `variables.leader || variables["limit"] > 1 || environment.lead`},
	} {
		p := mustCompile(t, c.source)
		if external, lead := p.Reads("user", "external"), p.Reads("variables", "lead"); external != c.external || lead != c.lead || p.ReadsOnlyIdentity() != c.onlyIdentity {
			t.Errorf("%+v: got external %t, lead %t, only identity %t", c, external, lead, p.ReadsOnlyIdentity())
		}
	}
}

func TestWhichConditionsAwaitARoleOrAVariable(t *testing.T) {
	for source, want := range map[string]bool{
		`"Lead" in user.roles || variables.lead`:          true,
		`user.roles.exists(r, r.startsWith("Fin"))`:       true,
		`variables.?limit.orValue(0) > 5`:                 true,
		`variables.?limit.orValue(0) < 5`:                 false,
		`!("Muted" in user.roles)`:                        false,
		`size(user.roles) > 0`:                            false,
		`variables.lead || user.external`:                 false,
		`user.roles.exists(r, r == environment.stand_in)`: false,
	} {
		if got := aboutNobody(t).AwaitsRoleOrVariable(mustCompile(t, source)); got != want {
			t.Errorf("%s: got %t", source, got)
		}
	}
}
