import type * as t from '@babel/types';
import type { Role, Site } from '../rewrite/front-end';
import { own, patternAround, type BabelSite } from './site';

const CONSTANT_PART = /^(?:(?:Member|Binary|Unary|Parenthesized)Expression|TemplateLiteral)$/;

export function roleOf(site: Site<t.Node>): Role {
  if (site.node.type === 'JSXIdentifier') return 'jsx-tag';
  const { key, parent } = own(site);
  switch (parent?.node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'TaggedTemplateExpression':
      return key === 'callee' || key === 'tag' ? 'callee' : 'value';
    case 'Decorator':
      return 'callee';
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
    case 'TSImportEqualsDeclaration':
    case 'TSQualifiedName':
      return 'export';
    default:
      return isWritten(own(site)) ? 'write' : isEnumConstant(site) ? 'verbatim' : 'value';
  }
}

function isWritten(site: BabelSite): boolean {
  const { key, parent } = patternAround(site);
  switch (parent?.node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left';
    case 'UnaryExpression':
      return parent.node.operator === 'delete';
    default:
      return parent?.node.type === 'UpdateExpression';
  }
}

/** Once wrapped, such an initialiser would no longer be a constant to the compiler that follows. */
function isEnumConstant({ parent, inEnum }: Site<t.Node>): boolean {
  if (!inEnum) return false;
  for (let around = parent; around?.parent; around = around.parent) {
    if (!CONSTANT_PART.test(around.node.type)) return around.node.type === 'TSEnumMember';
  }
  return false;
}
