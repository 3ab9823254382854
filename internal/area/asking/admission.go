package asking

import (
	"fmt"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine/facts"
)

// admits reports whether a community may let people in by their address.
func admits(place *facts.Place) bool {
	g := place.Tree.Gates[place.ID]
	return g != nil && g.ReadsAddresses()
}

func (w *voice) admitted() string {
	if domain := w.standing.Admission.Via(); domain != "" {
		return fmt.Sprintf("%s address is in %s, a domain that %s admits", w.their, address.Display(domain), w.here())
	}
	return fmt.Sprintf("%s address is on the list of %s", w.their, w.here())
}
