import{B as e,C as t,Ct as n,Ft as r,Pt as i,Z as a,ft as o,gt as s,j as c,pt as l,xt as u}from"./index-XVFvSyDp.js";var d=l();c(`fragment AdminName on Contributor { __typename id displayName }`);function f({of:e}){return d.jsx(s,{href:`/${e.__typename===`User`?`u`:`c`}/${e.id}`,children:e.displayName})}var p=r(i(),1);function m({label:n,hint:r,search:i,suggested:s=[],chosen:c,onChange:l}){let[u,f]=p.useState({text:``}),{text:m}=u,h=e=>f({text:e}),[g,_]=p.useState({}),v=p.useEffectEvent(i);p.useEffect(()=>{let e=!0,t=u.text.trim(),n=setTimeout(async()=>{try{let n=t?await v(t):void 0;e&&_({choices:n})}catch(t){e&&_({error:t})}},200);return()=>{e=!1,clearTimeout(n)}},[u]);let y=g.choices?.filter((e,t,n)=>[...c,...n].find(({id:t})=>t===e.id)===e&&!c.includes(e)),b=m?y:c.length>0?[]:s;return d.jsxs(`div`,{className:`stack tight picker`,children:[d.jsx(t,{type:`search`,label:n,hint:r,placeholder:`Search`,autoComplete:`off`,value:m,onChange:({target:e})=>h(e.value),onKeyDown:e=>e.key===`Enter`&&e.preventDefault()}),!!g.error&&d.jsx(e,{error:g.error,onRetry:()=>h(m)}),d.jsxs(`div`,{className:`cluster`,"aria-live":`polite`,children:[m&&b?.length===0&&d.jsx(`span`,{className:`hint`,children:`Nothing else has that name.`}),m.trim()&&!y&&!g.error&&d.jsx(`span`,{className:`hint`,children:`Searching…`}),b?.map(e=>d.jsxs(a,{small:!0,icon:`plus`,onClick:({currentTarget:t})=>{t.closest(`.picker`)?.querySelector(`input`)?.focus(),h(``),l([...c,e])},children:[e.displayName,e.detail&&d.jsx(`span`,{className:`hint`,children:e.detail})]},e.id)),c.map(e=>d.jsxs(`button`,{type:`button`,className:`chip`,"aria-label":`Remove ${e.displayName}`,onClick:()=>l(c.filter(t=>t!==e)),children:[e.displayName,d.jsx(o,{name:`close`})]},e.id))]})]})}var h=c(`
  query AdminFindOrganizations($search: String!) {
    organizations(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`),g=c(`
  query AdminFindGroups($search: String!) {
    groups(search: $search, first: 8) { nodes { id displayName: name detail: type } }
  }
`),_=c(`
  query AdminFindMembers($id: ID!, $search: String!) {
    community(id: $id) {
      members(search: $search, first: 8) {
        nodes { contributor { id displayName detail: nameID } }
      }
    }
  }
`),v=c(`
  query AdminFindUsers($search: String!) {
    users(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`),y=c(`
  query AdminFindUser($id: ID!) { user(id: $id) { id displayName detail: nameID } }
`),b=async e=>{if(u)return(await n(v,{search:e})).users?.nodes??[];let t=e.replace(/^@/,``).toLowerCase();if(!/^[a-z0-9-]{2,63}$/.test(t))return[];let{user:r}=await n(y,{id:t});return r?[r]:[]},x=async e=>(await n(h,{search:e})).organizations.nodes,S=async e=>(await n(g,{search:e})).groups.nodes,C=(...e)=>async t=>(await Promise.all(e.map(e=>e?e(t):[]))).flat(),w=(...e)=>async t=>(await Promise.all([...new Set(e)].map(e=>n(_,{id:e,search:t})))).flatMap(e=>e.community?.members?.nodes??[]).map(({contributor:e})=>e);export{b as a,x as i,S as n,m as o,w as r,f as s,C as t};