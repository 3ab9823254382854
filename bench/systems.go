package main

import (
	"github.com/kith-server/kith/bench/peers"
	"github.com/kith-server/kith/bench/trial"
)

// newSystem makes a system, given an empty PostgreSQL database of its own.
type newSystem func(databaseURL string) trial.System

// systems lists what to measure, in the order of the table.
func systems(f flags) []newSystem {
	var all []newSystem
	if f.openFGA != "" {
		all = append(all, func(url string) trial.System {
			return &peers.OpenFGA{Config: peers.Config{Binary: f.openFGA, DatabaseURL: url, Staleness: f.peerStaleness}}
		})
	}
	if f.spiceDB != "" {
		all = append(all, func(url string) trial.System {
			return &peers.SpiceDB{Config: peers.Config{Binary: f.spiceDB, DatabaseURL: url, Staleness: f.peerStaleness}}
		})
	}
	return all
}
