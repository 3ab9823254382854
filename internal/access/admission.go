package access

import "github.com/kith-server/kith/internal/privileges"

// admits reports whether a community may let people in by their address.
func admits(place *privileges.Place) bool {
	g := place.Tree.Gates[place.ID]
	return g != nil && g.ReadsAddresses()
}

func (w *voice) admitted() string {
	return "the admission settings of " + w.here() + " let " + w.them + " in"
}
