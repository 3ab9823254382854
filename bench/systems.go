package main

import (
	"path/filepath"

	"github.com/kith-server/kith/bench/kith"
	"github.com/kith-server/kith/bench/peers"
	"github.com/kith-server/kith/bench/trial"
)

// newSystem makes a system, given an empty PostgreSQL database of its own.
type newSystem func(databaseURL string) trial.System

// systems lists what to measure, in the order of the table. SQLite's file goes in the folder.
func systems(f flags, folder string) []newSystem {
	all := []newSystem{func(url string) trial.System { return &kith.System{Binary: f.kith, Database: url, CacheMB: f.cacheMB} }}
	if f.sqlite {
		all = append(all, func(string) trial.System {
			return &kith.System{Binary: f.kith, Database: filepath.Join(folder, "kith.db"), CacheMB: f.cacheMB}
		})
	}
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
