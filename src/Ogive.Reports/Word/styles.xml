<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial" /><w:sz w:val="20" /><w:lang w:val="en-GB" />
      </w:rPr>
    </w:rPrDefault>
    <w:pPrDefault>
      <w:pPr>
        <w:spacing w:after="120" w:line="269" w:lineRule="auto" />
      </w:pPr>
    </w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal" /><w:qFormat /><w:pPr>
      <w:widowControl />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text" /><w:basedOn w:val="Normal" /><w:qFormat />
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="0" w:after="160" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr><w:b /><w:sz w:val="38" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle">
    <w:name w:val="Subtitle" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="0" w:after="40" />
    </w:pPr>
    <w:rPr><w:color w:val="4A5260" /><w:sz w:val="22" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepNext /><w:keepLines /><w:spacing w:before="360" w:after="100" /><w:outlineLvl w:val="0" /></w:pPr>
    <w:rPr><w:b /><w:sz w:val="28" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepNext /><w:keepLines /><w:spacing w:before="280" w:after="100" /><w:outlineLvl w:val="1" /></w:pPr>
    <w:rPr><w:b /><w:sz w:val="23" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading3">
    <w:name w:val="heading 3" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepNext /><w:keepLines /><w:spacing w:before="220" w:after="100" /><w:outlineLvl w:val="2" /></w:pPr>
    <w:rPr><w:b /><w:sz w:val="21" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr><w:keepLines /><w:spacing w:before="100" w:after="100" w:line="240" w:lineRule="auto" /></w:pPr>
    <w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListBullet">
    <w:name w:val="List Bullet" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:numPr>
        <w:numId w:val="1" />
      </w:numPr><w:spacing w:before="0" w:after="50" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Bibliography">
    <w:name w:val="Bibliography" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr><w:spacing w:before="0" w:after="60" /><w:ind w:left="360" w:hanging="360" /></w:pPr>
    <w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr><w:spacing w:before="0" w:after="0" /><w:jc w:val="center" /></w:pPr>
    <w:rPr>
      <w:sz w:val="17" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Answer">
    <w:name w:val="Answer" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepLines />
      <w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="00629B" />
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="EEF5FA" />
      <w:spacing w:before="80" w:after="140" /><w:ind w:left="170" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="22" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Caution">
    <w:name w:val="Caution" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepNext /><w:keepLines />
      <w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="C25500" />
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="FDF0E4" />
      <w:spacing w:before="80" w:after="140" /><w:ind w:left="170" />
    </w:pPr>
    <w:rPr>
      <w:b />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Warning">
    <w:name w:val="Warning" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:keepLines />
      <w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="D9A520" />
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="FDF8EC" />
      <w:spacing w:before="60" w:after="120" /><w:ind w:left="170" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Aside">
    <w:name w:val="Aside" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="60" w:after="80" />
    </w:pPr>
    <w:rPr><w:color w:val="4A5260" /><w:sz w:val="17" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Absent">
    <w:name w:val="Not Written" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:rPr><w:i /><w:color w:val="5B6472" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Command">
    <w:name w:val="Command" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="0" w:after="80" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" /><w:noProof /><w:sz w:val="16" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Picture">
    <w:name w:val="Picture" /><w:basedOn w:val="Normal" /><w:next w:val="Caption" /><w:qFormat />
    <w:pPr>
      <w:keepNext /><w:spacing w:before="160" w:after="0" w:line="240" w:lineRule="auto" /><w:jc w:val="center" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="Table Text" /><w:basedOn w:val="Normal" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="20" w:after="20" w:line="240" w:lineRule="auto" />
    </w:pPr>
    <w:rPr>
      <w:sz w:val="17" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNumber">
    <w:name w:val="Table Number" /><w:basedOn w:val="TableText" /><w:qFormat />
    <w:pPr>
      <w:jc w:val="right" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="AfterTable">
    <w:name w:val="After Table" /><w:basedOn w:val="Normal" /><w:next w:val="BodyText" /><w:qFormat />
    <w:pPr>
      <w:spacing w:before="0" w:after="0" w:line="140" w:lineRule="exact" />
    </w:pPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="Ruled">
    <w:name w:val="Ruled Table" />
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="8" w:space="0" w:color="000000" />
        <w:bottom w:val="single" w:sz="8" w:space="0" w:color="000000" />
      </w:tblBorders>
      <w:tblCellMar><w:left w:w="85" w:type="dxa" /><w:right w:w="85" w:type="dxa" /></w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:tcPr>
        <w:tcBorders>
          <w:bottom w:val="single" w:sz="4" w:space="0" w:color="000000" />
        </w:tcBorders>
        <w:vAlign w:val="bottom" />
      </w:tcPr>
    </w:tblStylePr>
  </w:style>
</w:styles>
