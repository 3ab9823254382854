package model

import (
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/delivery/saml"
	"github.com/kith-server/kith/internal/store"
)

// A company's sign-in and directory.
type (
	SignInCompany  = signin.Company
	Sso            = store.Connection
	SsoConnection  = paging.Page[*store.Connection]
	SsoEdge        = paging.Edge[*store.Connection]
	SsoProtocol    = store.Protocol
	SsoUrls        = connections.URLs
	SsoSettings    = store.ConnectionSettings
	SsoCertificate = saml.Certificate
	SsoTest        = store.ConnectionTest

	Attempt           = store.Attempt
	AttemptKind       = store.AttemptKind
	AttemptConnection = paging.Page[*store.Attempt]
	AttemptEdge       = paging.Edge[*store.Attempt]

	Directory                = directory.Panel
	DirectoryGroup           = store.DirectoryGroup
	DirectoryGroupUse        = directory.Use
	DirectoryGroupConnection = paging.Page[*store.DirectoryGroup]
	DirectoryGroupEdge       = paging.Edge[*store.DirectoryGroup]
)

// Their inputs.
type (
	CreateSsoInput    = connections.CreateInput
	SsoSettingsInput  = connections.SettingsInput
	OidcSettingsInput = connections.OIDCInput
	SamlSettingsInput = connections.SAMLInput
)
