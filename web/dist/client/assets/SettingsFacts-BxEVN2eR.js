import{Bt as e,H as t,I as n,gt as r,vt as i,zt as a}from"./index-BYwFC7AV.js";n(`
  fragment AdminSso on Sso {
    id name protocol revision needsApproval asksPeopleAgain submittedAt declined workedAt enforced idleDomains
    urls { callback entityID signOut start }
    live { ...AdminSsoSettings }
    draft { ...AdminSsoSettings }
    test { at problem }
  }
  fragment AdminSsoSettings on SsoSettings {
    domains issuer clientID signInURL signOutURL certificates { pem fingerprint expiresAt }
  }
`);var o={OIDC:`OpenID Connect`,SAML:`SAML 2.0`};function s(e,t={}){return`/auth/sso/${e}/start?${new URLSearchParams({...t,return:location.pathname})}`}var c=e(a(),1),l=i(),u=2592e6;function d({settings:e}){let n={Domains:e.domains.join(`, `),Issuer:e.issuer,"Client ID":e.clientID,"Sign-in URL":e.signInURL,"Sign-out URL":e.signOutURL};return l.jsxs(`dl`,{className:`facts`,children:[Object.entries(n).map(([e,t])=>t&&l.jsxs(c.Fragment,{children:[l.jsx(`dt`,{children:e}),l.jsx(`dd`,{children:l.jsx(`code`,{children:t})})]},e)),e.certificates.map(({fingerprint:e,expiresAt:n})=>l.jsxs(c.Fragment,{children:[l.jsx(`dt`,{children:`Certificate`}),l.jsxs(`dd`,{children:[l.jsx(`code`,{children:e}),` `,l.jsxs(t,{tone:Date.parse(n)<Date.now()+u?`warn`:`neutral`,children:[`Until `,r(n)]})]})]},e))]})}export{o as n,s as r,d as t};