// Package connections keeps the ways in which organizations sign their own people in. Package
// signin takes a browser through one.
//
// Settings are never changed in place. They begin as a draft (draft.go), which is tested, approved
// if it trusts something new, and only then made live (activate.go). So a mistake locks nobody
// out. address.go finds the connection that an address goes by, and enforce.go ends the sign-ins that no longer stand.
package connections

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Each happens in the organization, and has the connectionID.
var (
	Created   = store.DefineEvent("connection.created", store.ChangesNothing)
	Updated   = store.DefineEvent("connection.updated", store.ChangesNothing)
	Submitted = store.DefineEvent("connection.submitted", store.ChangesNothing)
	Declined  = store.DefineEvent("connection.declined", store.ChangesNothing)
	// Activated has approved, if a platform admin did that.
	Activated = store.DefineEvent("connection.activated", store.ChangesNothing)
	// Enforced says in enforced whether it now is.
	Enforced = store.DefineEvent("connection.enforced", store.ChangesNothing)
	// Bypassed says that its subject, an Owner, has signed in by a mailed link although it is enforced.
	Bypassed = store.DefineEvent("connection.bypassed", store.ChangesNothing)
	Deleted  = store.DefineEvent("connection.deleted", store.ChangesNothing)
)

const maxConnections = 10 // of one organization

// A Policy says who may switch a connection on.
type Policy string

// The policies.
const (
	Approved Policy = "admins"
	Anyone   Policy = "anyone"
	Off      Policy = "off"
)

// Config is what the operator has said. The tags make it the server's flags.
type Config struct {
	Policy       Policy `name:"sso-connections" enum:"admins,anyone,off" default:"admins" help:"Whether an organization may bring its own sign-in: once a platform admin approves, by itself, or not at all (${enum})."`
	AllowPrivate bool   `name:"sso-allow-private" help:"Let organizations' providers be at private, loopback and link-local addresses. Anyone who administers an organization can then reach this server's network."`
}

// A Service manages connections.
type Service struct {
	Config
	// Client carries every request to a URL that an organization has named.
	Client *http.Client
	// Mails says that the server sends mail, by which people can confirm their account.
	Mails bool

	writer    *write.Writer
	secrets   secret.Ring
	publicURL string
}

// New returns the service.
func New(writer *write.Writer, config Config, secrets secret.Ring, publicURL string) *Service {
	config.Policy = cmp.Or(config.Policy, Approved)
	return &Service{Config: config, Client: netguard.NewReader(config.AllowPrivate), writer: writer, secrets: secrets, publicURL: publicURL}
}

// Path is where the routes of a connection begin.
func Path(id store.ID) string { return "/auth/sso/" + string(id) }

// URLs are what a provider must be told of Kith.
type URLs struct {
	// Callback is the redirect URI, or for SAML the reply URL. EntityID also serves the metadata.
	Callback, EntityID, SignOut, Start string
}

// URLsOf returns those of a connection.
func (s *Service) URLsOf(c *store.Connection) *URLs {
	base := s.publicURL + Path(c.ID)
	return &URLs{Callback: base + "/callback", EntityID: base + "/metadata", SignOut: base + "/sign-out", Start: base + "/start"}
}

// Open returns a client secret.
func (s *Service) Open(sealed string) (string, error) { return s.secrets.Open(sealed) }

// List returns an organization's connections, oldest first. It needs UPDATE.
func (s *Service) List(ctx context.Context, organization *store.Community) ([]*store.Connection, error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(organization).Require(authz.Update); err != nil {
		return nil, err
	}
	return store.All[store.Connection](v.DB().Where("community_id = ?", organization.ID).Order("id"))
}

// requireManager refuses all but a person who holds UPDATE on an organization for good. A
// connection goes on letting people in after its maker has gone.
func requireManager(v *engine.View, organization store.ID) (*decide.Standing, error) {
	caller, err := decide.Ask(v).In(organization).OfKind(store.Organization).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	if err := v.Caller().RequireNoService("see to an organization's sign-in"); err != nil {
		return nil, err
	}
	if err := ceiling.RequireLasting(v, caller, "a change to its sign-in"); err != nil {
		return nil, err
	}
	return caller, ceiling.MayLend(v, caller, caller.Place.Tree.BuiltIn(authz.MemberPosition), 0)
}

// Managed returns a connection to someone who may change it. To anyone who may not list it, it is NOT_FOUND.
func Managed(v *engine.View, id store.ID) (*store.Connection, *decide.Standing, error) {
	c, err := store.Find[store.Connection](v.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	var listed bool
	if c != nil {
		if listed, err = decide.Ask(v).In(c.CommunityID).Can(authz.Update); err != nil {
			return nil, nil, err
		}
	}
	if !listed {
		return nil, nil, fault.Missing("connection")
	}
	caller, err := requireManager(v, c.CommunityID)
	return c, caller, err
}

// edit has a manager change a connection, and stores it.
func (s *Service) edit(ctx context.Context, id store.ID, change func(*write.Tx, *decide.Standing, *store.Connection) error) (*store.Connection, error) {
	return write.Change(ctx, s.inRootOf(id), func(tx *write.Tx) (*store.Connection, error) {
		c, caller, err := Managed(tx.View, id)
		if err != nil {
			return nil, err
		}
		if err := change(tx, caller, c); err != nil {
			return nil, err
		}
		return c, store.Update(tx.DB(), c)
	})
}

func (s *Service) inRootOf(id store.ID) *write.Writer {
	return s.writer.InRootOf("connections", "community_id", id)
}

// Emit appends an event about a connection.
func Emit(tx *write.Tx, t store.EventType, c *store.Connection, subject store.ID) *store.Event {
	return tx.Emit(t, store.Location{RootID: c.CommunityID, CommunityID: c.CommunityID}, subject, store.Data{"connectionID": c.ID})
}

func (s *Service) requireAllowed() error {
	if s.Policy == Off {
		return fault.New(fault.Forbidden, "This server does not let organizations bring their own sign-in. Ask the people who run it.")
	}
	return nil
}

// CreateInput describes a new connection.
type CreateInput struct {
	OrganizationID store.ID
	Name           string
	Protocol       store.Protocol
}

// Create adds a connection with no settings, since a provider wants its URLs before it gives any.
func (s *Service) Create(ctx context.Context, in CreateInput) (*store.Connection, error) {
	return write.Change(ctx, s.writer.InRoot(in.OrganizationID), func(tx *write.Tx) (*store.Connection, error) {
		if _, err := requireManager(tx.View, in.OrganizationID); err != nil {
			return nil, err
		}
		others, err := store.All[store.Connection](tx.DB().Where("community_id = ?", in.OrganizationID))
		if err != nil {
			return nil, err
		}
		var form validation.Form
		form.Fail(s.requireAllowed())
		c := &store.Connection{ID: store.NewID(), CommunityID: in.OrganizationID, Name: form.Name("name", in.Name), Protocol: in.Protocol}
		if slices.ContainsFunc(others, func(other *store.Connection) bool { return strings.EqualFold(other.Name, c.Name) }) {
			form.Fail(fault.New(fault.AlreadyExists, "Another connection here has that name. Choose another.").With("field", "name"))
		}
		if len(others) >= maxConnections {
			form.Fail(fault.New(fault.LimitExceeded, "An organization has at most %d connections. Remove one first.", maxConnections))
		}
		if form.Err != nil {
			return nil, form.Err
		}
		Emit(tx, Created, c, "")
		return c, tx.DB().Create(c).Error
	})
}

// Delete removes a connection, and ends the sign-ins that came by it. Its people stay members.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	err := s.inRootOf(id).Write(ctx, func(tx *write.Tx) error {
		c, _, err := Managed(tx.View, id)
		if err != nil {
			return err
		}
		Emit(tx, Deleted, c, "")
		if err := forgetSubjects(tx, c); err != nil {
			return err
		}
		return tx.DB().Delete(c).Error
	})
	if err != nil {
		return err
	}
	return s.endSignIns(ctx, gorm.Expr("way = ?", id))
}
