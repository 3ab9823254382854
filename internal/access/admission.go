package access

import "github.com/kith-server/kith/internal/privileges"

// admits reports whether a community may let people in by their address.
func admits(*privileges.Place) bool { return false }

func (w *voice) admitted() string {
	return "the admission settings of " + w.here() + " let " + w.them + " in"
}
