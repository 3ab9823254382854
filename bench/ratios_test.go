package main

import (
	"regexp"
	"slices"
	"testing"

	"github.com/kith-server/kith/bench/kith"
	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/trial"
)

func TestEveryWriteTargetNamesCasesThatExist(t *testing.T) {
	cases := flags{sqlite: true, openFGA: "openfga", spiceDB: "spicedb", writeCasesMatching: regexp.MustCompile("")}.writeCases()
	for _, target := range writeTargets {
		for _, name := range append([]string{target.of}, target.against...) {
			if !slices.ContainsFunc(cases, func(c writeCase) bool { return c.name == name }) {
				t.Errorf("there is no case %q", name)
			}
		}
	}
}

func TestKithIsHeldToTheFasterPeer(t *testing.T) {
	at := func(rate float64) load.Result { return load.Result{Rate: rate} }
	figures := slices.Concat(
		writeRatios([]writeRow{{name: "kith-near", Result: at(300)}, {name: "openfga-near", Result: at(600)}, {name: "spicedb-near", Result: at(100)}}),
		readRatios([]trial.Row{
			{System: kith.Name, Setting: kith.OnPostgreSQL, Spread: at(900), Hot: at(1000)},
			{System: kith.Name, Setting: "SQLite", Spread: at(5000), Hot: at(5000)},
			{System: "OpenFGA", Spread: at(10), Hot: at(200)},
			{System: "SpiceDB", Spread: at(30), Hot: at(100)},
		}))
	var got []string
	for _, figure := range figures {
		got = append(got, figure.Result)
	}
	want := []string{"0.50 (300 and 600 a second)", "30.00 (900 and 30 a second)", "5.00 (1000 and 200 a second)"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
